import { Effect } from "effect"
import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Socket } from "node:net"

/** The network between a member and a port on loopback. It ends with the scope. */
export const proxyTo = (target: number, { delay = 0 } = {}) =>
  Effect.gen(function* () {
    const sockets = new Set<Socket>()
    let state: "open" | "silent" | "cut" = "open"

    const pass = (from: Socket, to: Socket) =>
      from.on("data", (chunk) => setTimeout(() => to.write(chunk), delay)).on("close", () => to.destroy())
    const server = createServer((near) => {
      if (state === "cut") return void near.destroy()
      sockets.add(near.on("error", () => {}).on("close", () => sockets.delete(near)))
      if (state === "silent") return void near.resume()
      const far = connect(target, "127.0.0.1").on("error", () => {})
      pass(near, far)
      pass(far, near)
    })
    const reset = () => sockets.forEach((socket) => socket.resetAndDestroy())
    yield* Effect.acquireRelease(
      Effect.promise(() => once(server.listen(0, "127.0.0.1"), "listening")),
      () => Effect.sync(() => (server.close(), reset()))
    )

    const { port } = server.address() as AddressInfo
    return {
      port,
      url: `redis://127.0.0.1:${port}`,
      reset,
      connections: () => sockets.size,
      /** Resets the open connections, and treats later ones in this way. */
      become: (next: typeof state) => ((state = next), reset())
    }
  })
