// node abruptClient.mjs SERVER ARG…
// Starts the server, and exits while it is connected.
import { TransactionService } from "@effect-inflight/core"
import { SocketService } from "@effect-inflight/socket"
import { StdioSocket } from "@effect-inflight/socket/node"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

await Effect.gen(function* () {
  const socket = yield* StdioSocket.make(process.execPath, process.argv.slice(2), { env: { NODE_OPTIONS: undefined } })
  const service = yield* SocketService.make({ name: "server", socket, framing: "lines" })
  yield* service.call("echo", [], { response: Schema.Unknown })
  process.exit(0)
}).pipe(Effect.scoped, Effect.provide(TransactionService.layer()), Effect.runPromise)
