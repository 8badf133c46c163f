// Peers on loopback that say only what the test tells them to.
import { Effect } from "effect"
import { createServer } from "node:http"
import type { Socket } from "node:net"
import { createInterface } from "node:readline"
import { type WebSocket, WebSocketServer } from "ws"
import { until } from "../harness.js"
import { listen, tcpTo, webSocketTo } from "./transports.js"

export class Script {
  /** The messages of all connections, in order. */
  readonly received: Array<any> = []
  readonly connections: Array<{ tcp: Socket; ws?: WebSocket; received: Array<any>; send: (text: string) => void }> = []
  /** Runs for each message, beside `echo`, which the peer always answers. */
  onMessage: (message: any) => void = () => {}
  /** What a new connection meets before the peer takes it. */
  gate: "open" | "held" | "reset" = "open"
  attempts = 0
  private readonly held: Array<() => void> = []

  get latest() {
    return this.connections.at(-1)!
  }

  methods(connection?: number) {
    return (connection === undefined ? this : this.connections[connection]!).received.map(({ method }) => method)
  }

  /** Waits for the first message with this method. */
  got(method: string) {
    return until(() => this.received.find((message) => message.method === method))
  }

  send(message: unknown) {
    this.latest.send(typeof message === "string" ? message : JSON.stringify(message))
  }

  reply({ id }: { id: unknown }, result: unknown) {
    this.send({ jsonrpc: "2.0", id, result })
  }

  open() {
    this.gate = "open"
    for (const accept of this.held.splice(0)) accept()
  }

  admit(tcp: Socket, accept: () => void) {
    this.attempts++
    if (this.gate === "open") accept()
    else if (this.gate === "held") this.held.push(accept)
    else tcp.resetAndDestroy()
  }

  /** Takes a connection, and gives the listener for its messages. */
  accept(connection: Omit<Script["latest"], "received">) {
    const received: Array<any> = []
    this.connections.push({ ...connection, received })
    return (text: unknown) => {
      const message = JSON.parse(String(text))
      received.push(message)
      this.received.push(message)
      if (message.method === "echo") this.reply(message, message.params)
      this.onMessage(message)
    }
  }
}

export const webSocketPeer = Effect.gen(function* () {
  const script = new Script()
  const http = createServer()
  new WebSocketServer({ server: http }).on("connection", (ws, { socket }) =>
    ws.on("error", () => {}).on("message", script.accept({ tcp: socket, ws, send: (text) => ws.send(text) }))
  )
  const port = yield* listen((tcp) => script.admit(tcp, () => http.emit("connection", tcp)))
  const clients: Array<WebSocket> = []
  return Object.assign(script, { clients, port, options: { socket: yield* webSocketTo(port, clients) } })
})

export const tcpPeer = Effect.gen(function* () {
  const script = new Script()
  const port = yield* listen((tcp) =>
    script.admit(tcp, () =>
      createInterface({ input: tcp })
        .on("error", () => {})
        .on("line", script.accept({ tcp, send: (text) => tcp.write(`${text}\n`) }))
    )
  )
  return Object.assign(script, { port, options: { socket: yield* tcpTo(port), framing: "lines" as const } })
})

export const transports = [
  ["a WebSocket", webSocketPeer],
  ["TCP", tcpPeer]
] as Array<[string, typeof tcpPeer]>
