// node cappedClient.mjs SOCKET PORT CONSUMER
// Asks the peer to flood it, and prints how that call ended, how many notifications it took, and what was logged.
import { TransactionService } from "@effect-inflight/core"
import { JsonRpc, SocketService } from "@effect-inflight/socket"
import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as Socket from "@effect/platform/Socket"
import { Effect, Logger, Schedule, Schema, Stream } from "effect"
import { WebSocket } from "ws"

const [kind, port, consumer] = process.argv.slice(2)
const logs = []
let taken = 0

const open = (url) => new (kind === "own" ? globalThis.WebSocket : WebSocket)(url)
const socket =
  kind === "tcp"
    ? NodeSocket.makeNet({ host: "127.0.0.1", port: Number(port) })
    : Effect.provideService(Socket.makeWebSocket(`ws://127.0.0.1:${port}`), Socket.WebSocketConstructor, open)

await Effect.gen(function* () {
  const service = yield* SocketService.make({
    name: "peer",
    socket: yield* socket,
    protocol: JsonRpc.lsp,
    framing: kind === "tcp" ? "lines" : "message",
    reconnect: Schedule.recurs(0),
    handlers: { hold: () => Effect.never, same: Effect.succeed }
  })
  const counted = yield* Effect.makeLatch()
  const take = ({ method }) =>
    consumer === "stuck" ? Effect.never : method === "end" ? counted.open : Effect.sync(() => taken++)
  yield* Effect.fork(Stream.runForEach(service.notifications, take))
  const ending = yield* Effect.match(service.call("flood", [], { response: Schema.Unknown }), {
    onSuccess: () => "Success",
    onFailure: (error) => error.details?._tag ?? error._tag
  })
  if (consumer === "counting") yield* counted.await
  console.log(JSON.stringify({ ending, logs, taken }))
  process.exit()
}).pipe(
  Effect.scoped,
  Effect.provide(TransactionService.layer()),
  Effect.provide(
    Logger.replace(
      Logger.defaultLogger,
      Logger.make(({ message }) => logs.push(String(message)))
    )
  ),
  Effect.runPromise
)
