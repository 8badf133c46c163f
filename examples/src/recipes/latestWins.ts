// The latest request wins: a new search cancels the same user's earlier ones.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { Console, Effect, Fiber } from "effect"

/**
 * The call is listed before its work starts, and ids grow, so it cancels only what is older than itself. Cancelling
 * first and starting afterwards would let two requests that arrive together both live.
 */
const latest = <A, E, R>(key: string, work: Effect.Effect<A, E, R>) =>
  Effect.gen(function* () {
    const all = yield* TransactionService.list({ labels: { latest: key } })
    const { id } = yield* Effect.orDie(Effect.flatten(Transaction.current))
    const older = all.filter((call) => call.id < id)
    yield* Effect.uninterruptible(
      Effect.forEach(older, (call) => TransactionService.cancel(call.id, { details: "superseded" }))
    )
    return yield* work
  }).pipe(TransactionService.run({ labels: { latest: key } }))

const program = Effect.gen(function* () {
  const indexAnswers = yield* Effect.makeLatch()
  const search = (user: string, text: string) =>
    latest(`search of ${user}`, indexAnswers.await).pipe(
      Effect.as("answered"),
      Effect.catchTag("Cancelled", (error) => Effect.succeed(String(error.details))),
      Effect.map((result) => `user ${user}, "${text}": ${result}`),
      Effect.fork
    )

  const searches = yield* Effect.all([search("1", "t"), search("2", "cup"), search("1", "te"), search("1", "tea")])
  yield* Effect.sleep("100 millis")
  yield* indexAnswers.open
  for (const fiber of searches) yield* Console.log(yield* Fiber.join(fiber))
})

await program.pipe(Effect.provide(TransactionService.layer()), Effect.runPromise)
