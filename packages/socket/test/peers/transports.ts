import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as Socket from "@effect/platform/Socket"
import { Effect } from "effect"
import { once } from "node:events"
import { type AddressInfo, createServer, type Socket as Connection } from "node:net"
import { WebSocket } from "ws"

export const host = "127.0.0.1"

/** `ownWebSocket.slow.test.ts` runs the tests again with the WebSocket of a Node that has one. */
export const usesOwnWebSocket = process.env.WEBSOCKET === "own"

/** The platform's WebSocket with its default options. Each client that it makes is added to `made`. */
export const webSocketTo = (port: number, made: Array<WebSocket> = [], path = "") =>
  Effect.provideService(Socket.makeWebSocket(`ws://${host}:${port}${path}`), Socket.WebSocketConstructor, (url) => {
    made.push(usesOwnWebSocket ? (new globalThis.WebSocket(url) as any) : new WebSocket(url))
    return made.at(-1) as any
  })

export const tcpTo = (port: number) => NodeSocket.makeNet({ host, port })

/** Listens on a free loopback port until the scope closes, and gives the port. */
export const listen = (onConnection: (connection: Connection) => void, allowHalfOpen = false) =>
  Effect.gen(function* () {
    const connections: Array<Connection> = []
    const server = createServer({ allowHalfOpen, noDelay: true }, (connection) => {
      connections.push(connection.on("error", () => {}))
      onConnection(connection)
    })
    yield* Effect.addFinalizer(() =>
      Effect.sync(() => {
        server.close()
        for (const connection of connections) connection.destroy()
      })
    )
    yield* Effect.promise(() => once(server.listen(0, host), "listening"))
    return (server.address() as AddressInfo).port
  })
