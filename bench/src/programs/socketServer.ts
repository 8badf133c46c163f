// A JSON-RPC server on a WebSocket that costs little. It tells its parent its URL.
import type { AddressInfo } from "node:net"
import { WebSocketServer } from "ws"

interface Request {
  readonly id: number
  readonly method: "echo" | "gather" | "hold"
  readonly params: [number]
}

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 })
server.on("listening", () => process.send?.(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`))
server.on("connection", (socket) => {
  const gathered: Array<string> = []
  socket.on("message", (data: Buffer) => {
    const { id, method, params } = JSON.parse(data.toString()) as Request
    if (method === "hold") return
    const reply = JSON.stringify({ jsonrpc: "2.0", id, result: params?.[0] })
    if (method !== "gather") return socket.send(reply)
    // The param says how many calls are to be pending before any is answered.
    if (gathered.push(reply) === params[0]) for (const each of gathered.splice(0)) socket.send(each)
  })
})
