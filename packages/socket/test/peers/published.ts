// Three published servers, each behind a relay and with the same methods: echo, fail, and hold, which waits for release.
import { JsonRpc, type Sender } from "@effect-inflight/socket"
import * as NodeSocket from "@effect/platform-node/NodeSocket"
import { Effect, Schema } from "effect"
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { createInterface } from "node:readline"
import { Duplex } from "node:stream"
import { Server } from "rpc-websockets"
import * as vscode from "vscode-jsonrpc/node"
import { program } from "../harness.js"
import { Relay } from "./relay.js"
import { host, listen, tcpTo, webSocketTo } from "./transports.js"

/** What the server's handlers saw, such as `held a` and `cancelled a`. */
type Seen = Array<string>

const direct = (method: string, params: object): [string, object] => [method, params]

export const rpcWebSockets = Effect.gen(function* () {
  const [relay, seen, held] = [new Relay(), [] as Seen, new Map<string, () => void>()]
  const server = new Server({ host, port: 0 })
  yield* Effect.addFinalizer(() => Effect.sync(() => server.wss.close()))
  yield* Effect.promise(() => once(server.wss, "listening"))
  server.register("echo", ({ text }) => ({ text }))
  server.register("fail", () => Promise.reject({ code: 42, message: "Out of stock", data: { left: 0 } }))
  server.register("hold", ({ text }) => {
    seen.push(`held ${text}`)
    return new Promise((resolve) => held.set(text, () => resolve({ text })))
  })
  server.register("release", ({ text }) => (held.get(text)!(), {}))
  const socket = yield* webSocketTo(yield* relay.before((server.wss.address() as any).port))
  return { relay, seen, server, request: direct, options: { socket } }
})

export const vscodeJsonRpc = Effect.gen(function* () {
  const [relay, seen, held] = [new Relay(), [] as Seen, new Map<string, { release: () => void; token: string }>()]
  const connections: Array<vscode.MessageConnection> = []
  const port = yield* listen((tcp) => {
    const connection = vscode.createMessageConnection(
      new vscode.StreamMessageReader(tcp),
      new vscode.StreamMessageWriter(tcp)
    )
    connection.onRequest("echo", ({ text }: any) => ({ text }))
    connection.onRequest("fail", () => new vscode.ResponseError(42, "Out of stock", { left: 0 }))
    connection.onRequest("hold", ({ text, workDoneToken }: any, cancellation: vscode.CancellationToken) => {
      seen.push(`held ${text}`)
      cancellation.onCancellationRequested(() => seen.push(`cancelled ${text}`))
      return new Promise((resolve) => held.set(text, { release: () => resolve({ text }), token: workDoneToken }))
    })
    connection.onRequest("release", ({ text }: any) => (held.get(text)!.release(), {}))
    connection.onRequest("report", async ({ text }: any) => {
      await connection.sendProgress(new vscode.ProgressType(), held.get(text)!.token, { kind: "report" })
      return {}
    })
    connection.onRequest("askBack", () => connection.sendRequest("unknown").catch(({ code }) => ({ code })))
    connection.listen()
    connections.push(connection)
  })
  yield* Effect.addFinalizer(() => Effect.sync(() => connections.forEach((connection) => connection.dispose())))
  const socket = yield* tcpTo(yield* relay.before(port))
  return { relay, seen, request: direct, options: { socket, protocol: JsonRpc.lsp, framing: "contentLength" } }
})

const initialize = (connection: Sender) =>
  Effect.andThen(
    connection.call(
      "initialize",
      { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } },
      { response: Schema.Struct({ protocolVersion: Schema.String }) }
    ),
    connection.notify("notifications/initialized")
  )

/** Each connection starts the server as a child. Without a relay, the socket is on the child's own pipes. */
export const mcpServer = (relay?: Relay) =>
  Effect.gen(function* () {
    const [seen, children] = [[] as Seen, [] as Array<ChildProcess>]
    const start = Effect.acquireRelease(
      Effect.sync(() => spawn(process.execPath, [program("mcpServer.mjs")], { env: {} })),
      (child) => Effect.sync(() => child.kill())
    )
    const socket = yield* NodeSocket.fromDuplex(
      Effect.map(start, (child) => {
        children.push(child)
        createInterface({ input: child.stderr }).on("line", (line) => seen.push(line))
        const { stdin, stdout } = relay?.around(child) ?? child
        return Duplex.from({ readable: stdout, writable: stdin }).on("error", () => {})
      })
    )
    const request = (name: string, params: object): [string, object] => ["tools/call", { name, arguments: params }]
    const options = { socket, protocol: JsonRpc.mcp, framing: "lines", onConnect: initialize }
    return { relay: relay!, seen, children, request, options }
  })

export const mcpSdk = Effect.suspend(() => mcpServer(new Relay()))
