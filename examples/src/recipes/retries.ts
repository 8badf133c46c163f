// Retries under one budget: each attempt is a child with a short timeout, and the parent bounds them all.
import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import { Console, Effect, Schedule } from "effect"

// A cancel is somebody's decision, so it is not retried.
const worthRetrying = (error: TimeoutError | Cancelled): boolean => error._tag === "TimeoutError"

const withRetries = <A>(description: string, work: Effect.Effect<A>, budget: number) =>
  TransactionService.run(work, { description: `${description}, one attempt`, timeout: "100 millis" }).pipe(
    Effect.retry({ while: worthRetrying, schedule: Schedule.exponential("10 millis") }),
    TransactionService.run({ description, timeout: budget })
  )

const program = Effect.gen(function* () {
  let attempts = 0
  const flaky = Effect.suspend(() => (++attempts < 3 ? Effect.never : Effect.succeed(`attempt ${attempts} answered`)))
  yield* Console.log(yield* withRetries("load prices", flaky, 10_000))

  const error = yield* Effect.flip(withRetries("load reviews", Effect.never, 500))
  yield* Console.log(`${error.description} gave up: ${error.reason}`)
})

await program.pipe(Effect.provide(TransactionService.layer()), Effect.runPromise)
