// 100,000 jobs, each of which starts the next. Prints the live heap after every 10,000.
import { TransactionService } from "@effect-inflight/core"
import { Deferred, Effect } from "effect"
import { setImmediate } from "node:timers"

const JOBS = 100_000
const { run, start } = TransactionService
const options = { timeout: "1 hour", labels: { queue: "mail" } }
const heaps = []

const program = Effect.gen(function* () {
  const done = yield* Deferred.make()
  const next = (n) => (n === JOBS ? Deferred.succeed(done, undefined) : Effect.suspend(() => links[process.argv[2]](n)))
  const job = (n) =>
    Effect.async((resume) => {
      if (n % 10_000 === 9_999) {
        globalThis.gc()
        heaps.push(process.memoryUsage().heapUsed)
      }
      setImmediate(() => resume(Effect.void))
    })
  const links = {
    work: (n) => start(Effect.andThen(job(n), next(n + 1)), options),
    onOutcome: (n) => start(job(n), { ...options, onOutcome: () => next(n + 1) })
  }
  yield* run(next(0))
  yield* Deferred.await(done)
})

await Effect.runPromise(Effect.provide(program, TransactionService.layer({ annotateLogs: true, openSpans: true })))
console.log(JSON.stringify(heaps))
