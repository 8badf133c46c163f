// A server that misbehaves as its path says. It tells its parent how many connections it has, and how many are busy.
import { NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { once } from "node:events"
import { createServer, type ServerResponse } from "node:http"
import type { AddressInfo } from "node:net"
import { Readable } from "node:stream"
import { serveParent } from "../child.js"

const mebibyte = Buffer.alloc(1024 * 1024)

const routes: Record<string, (response: ServerResponse, amount: number) => unknown> = {
  answer: (response) => response.end("hello"),
  stall: () => {},
  reset: (response) => response.socket?.resetAndDestroy(),
  cut: (response) => response.write("half", () => response.destroy()),
  trickle: (response) => {
    const timer = setInterval(() => response.write("."), 50)
    response.on("close", () => clearInterval(timer))
  },
  mebibytes: (response, amount) => Readable.from(Array<Buffer>(amount).fill(mebibyte)).pipe(response)
}

const sockets = { open: 0, busy: 0 }
const server = createServer(({ url = "" }, response) => {
  const [, route = "", amount] = url.split("/")
  sockets.busy++
  response.on("close", () => sockets.busy--)
  routes[route]?.(response, Number(amount))
}).on("connection", (socket) => {
  sockets.open++
  socket.on("close", () => sockets.open--)
})
await once(server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }), "listening")

NodeRuntime.runMain(
  serveParent(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, () => Effect.succeed(sockets))
)
