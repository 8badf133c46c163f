// npm run example jsonRpc: a NetworkService with a JSON-RPC 2.0 envelope, against a jayson server.
import { Outcome, TransactionService } from "@effect-inflight/core"
import { NetworkService } from "@effect-inflight/http"
import { FetchHttpClient } from "@effect/platform"
import { Console, Effect, Fiber, Option, Schema } from "effect"
import jayson from "jayson"
import { jsonRpc } from "./jsonRpc/envelope.js"
import { listen } from "./listen.js"

const arrived = Effect.unsafeMakeSemaphore(0)

const server = new jayson.Server({
  add: ([a, b]: [number, number], reply: (error: null, sum: number) => void) => reply(null, a + b),
  hang: () => {},
  wait: () => Effect.runSync(arrived.release(1))
}).http()

/** The one handler, for every outcome. */
const report = (outcome: Outcome<unknown, unknown>): Effect.Effect<void> => {
  const result = Option.match(Outcome.status(outcome), {
    onNone: () => `= ${JSON.stringify(outcome._tag === "Success" && outcome.value)}`,
    onSome: (status) => `${status.code} (${status.type})`
  })
  return Console.log(`${outcome.transaction.id} ${outcome.transaction.description}: ${result}`)
}

const program = Effect.gen(function* () {
  const baseUrl = yield* listen(server)
  const calculator = yield* NetworkService.make({
    name: "calculator",
    baseUrl,
    envelope: jsonRpc,
    onConnectionLost: "cancel"
  })
  const call = (method: string, params: Array<number> = [], timeout = 10_000): Effect.Effect<void> =>
    Effect.ignore(
      calculator.call(method, params, { response: Schema.Number, description: method, timeout, onOutcome: report })
    )

  yield* call("add", [2, 3])
  yield* call("divide", [1, 0])
  yield* call("hang", [], 200)

  // Two calls wait while the server stops listening. The next one cannot connect, and takes them with it.
  const waiting = yield* Effect.forkAll([call("wait"), call("wait")])
  yield* arrived.take(2)
  server.close()
  yield* call("add", [1, 1])
  yield* Fiber.join(waiting)
})

await program.pipe(
  Effect.scoped,
  Effect.provide([TransactionService.layer(), FetchHttpClient.layer]),
  Effect.runPromise
)
