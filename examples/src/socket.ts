// npm run example socket: several calls on one WebSocket, whose server dies and comes back.
import { Outcome, TransactionService } from "@effect-inflight/core"
import { type ConnectionStatus, SocketService } from "@effect-inflight/socket"
import { Socket } from "@effect/platform"
import { NodeSocket } from "@effect/platform-node"
import { Cause, Console, Effect, Fiber, Logger, LogLevel, Schema } from "effect"
import { fork } from "node:child_process"
import { once } from "node:events"

const startServer = (port: number) =>
  Effect.gen(function* () {
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => fork(new URL("socket/server.ts", import.meta.url), [String(port)])),
      (child) => Effect.sync(() => child.kill())
    )
    const [actual] = yield* Effect.promise(() => once(child, "message") as Promise<[number]>)
    return { port: actual, kill: Effect.sync(() => child.kill("SIGKILL")) }
  })

/** The one handler, for every outcome. */
const report = (outcome: Outcome<unknown, unknown>): Effect.Effect<void> => {
  const result = Outcome.match(outcome, {
    onSuccess: (value) => `succeeded with ${String(value)}`,
    onFailure: (cause) => `failed. ${(Cause.squash(cause) as Error).message}`,
    onTimedOut: (error) => `timed out (${error.reason})`,
    onCancelled: (error) => `was cancelled (${error.reason}). ${(error.details as ConnectionStatus).description}`
  })
  return Console.log(`${outcome.transaction.id} ${outcome.transaction.description}: ${result}`)
}

const program = Effect.gen(function* () {
  const server = yield* startServer(0)
  const socket = yield* Socket.makeWebSocket(`ws://127.0.0.1:${server.port}`)
  const calculator = yield* SocketService.make({ name: "calculator", socket, timeout: "1 minute" })
  const call = (method: string, params: Array<number> = [], timeout?: number): Effect.Effect<void> =>
    Effect.ignore(calculator.call(method, params, { response: Schema.Number, timeout, onOutcome: report }))

  // Two calls stay pending, while three others come and go on the same connection.
  const pending = yield* Effect.forkAll([call("hang"), call("hang")])
  yield* Effect.yieldNow()
  yield* call("add", [2, 3])
  yield* call("divide", [1, 0])
  yield* call("hang", [], 200)

  yield* Console.log("The server dies.")
  yield* server.kill
  yield* Fiber.join(pending)

  // This call is made while there is no connection, and waits for the next one.
  const next = yield* Effect.fork(call("add", [1, 1]))
  yield* Console.log("The server comes back.")
  yield* startServer(server.port)
  yield* Fiber.join(next)
})

await program.pipe(
  Effect.scoped,
  Effect.provide([TransactionService.layer(), NodeSocket.layerWebSocketConstructor]),
  // Each attempt to connect that fails is logged as a warning.
  Logger.withMinimumLogLevel(LogLevel.Error),
  Effect.runPromise
)
