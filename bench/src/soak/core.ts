import { type CallOptions, Transaction, TransactionService } from "@effect-inflight/core"
import { Console, Effect, Fiber, Option } from "effect"
import { liveHeap } from "../measure.js"
import { inParallel, Tally } from "./tally.js"

const [BATCHES, BATCH, WORKERS] = [10, 100_000, 100]

/** In MiB. Over 900,000 calls this is a leak of two bytes a call. */
const ALLOWED_GROWTH = 2

export const soakCore: Effect.Effect<void, never, TransactionService> = Effect.gen(function* () {
  const service = yield* TransactionService
  const tally = new Tally()
  const signal = new AbortController().signal
  const call = (work: Effect.Effect<unknown, unknown>, timeout = 60_000, options?: CallOptions): Effect.Effect<void> =>
    tally.watch(service.run(work, { timeout, onOutcome: tally.onOutcome, ...options }), timeout)
  const macrotask = Effect.async<void>((resume) => void setImmediate(resume, Effect.void))
  const cancelSelf = Effect.flatMap(Transaction.current, (self) => service.cancel(Option.getOrThrow(self).id))

  // Ten calls: one job has a parent and a child.
  const jobs = [
    call(Effect.void),
    call(macrotask, 60_000, { signal, labels: { user: "42" } }),
    call(call(macrotask)),
    call(Effect.zipRight(macrotask, Effect.fail("no"))),
    call(Effect.never, 20),
    call(Effect.never, 120),
    call(
      Effect.onInterrupt(Effect.never, () => macrotask),
      20,
      { cleanupGrace: 0 }
    ),
    call(Effect.zipRight(cancelSelf, Effect.never)),
    Effect.flatMap(Effect.fork(call(Effect.never)), (caller) => Effect.zipRight(macrotask, Fiber.interrupt(caller)))
  ]

  yield* Console.log(`${BATCHES * BATCH} calls of mixed outcomes, from ${WORKERS} workers`)
  const batch = inParallel((BATCH / 10) * jobs.length, WORKERS, (n) => jobs[n % jobs.length] ?? Effect.void)
  const heaps = yield* batch.pipe(
    Effect.zipRight(Effect.delay(liveHeap, 100)),
    Effect.map((bytes) => bytes / 2 ** 20),
    Effect.replicateEffect(BATCHES)
  )
  yield* Console.log(`  heap after each ${BATCH}, in MiB: ${heaps.map((size) => size.toFixed(1)).join(" ")}`)
  yield* tally.report
  if ((heaps.at(-1) ?? 0) - (heaps[0] ?? 0) > ALLOWED_GROWTH) yield* Effect.dieMessage("The heap grew")
})
