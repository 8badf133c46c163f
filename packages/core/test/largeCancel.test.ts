import { TransactionService } from "@effect-inflight/core"
import { expect, it } from "@effect/vitest"
import { Duration, Effect, Fiber } from "effect"
import { altered } from "./harness.js"

const provided = <A, E>(effect: Effect.Effect<A, E, TransactionService>) =>
  Effect.provide(effect, TransactionService.layer())

const untilRunning = (count: number) =>
  Effect.repeat(Effect.delay(TransactionService.count(), 1), { until: ({ running }) => running === count })

it.live("none of 5,000 cancelled calls commits, although each could in the next turn of the event loop", () =>
  Effect.gen(function* () {
    const answers: Array<() => void> = []
    let committed = 0
    const answer = Effect.async<void>((resume) => void answers.push(() => resume(Effect.void)))
    const write = TransactionService.start(Effect.map(answer, () => committed++))
    yield* Effect.repeatN(write, 4999)
    const answered = new Promise((resolve) => setImmediate(() => resolve(answers.map((it) => it()))))
    expect(yield* TransactionService.cancelAll()).toBe(5000)
    expect(yield* Effect.promise(() => answered)).toHaveLength(5000)
    yield* Effect.sleep(1)
    expect(committed).toBe(0)
  }).pipe(provided)
)

it.live("each rollback has its whole grace, however long the cancel itself held the process", () =>
  Effect.gen(function* () {
    // Each interruption takes a minute by this clock, and its timers fire as soon as they are due by it.
    let [now, finished] = [0, false]
    const sleep = (duration) =>
      Effect.suspend(() => {
        const due = now + Duration.toMillis(duration)
        return Effect.async<void>((resume) => {
          const timer = setInterval(() => now >= due && (clearInterval(timer), resume(Effect.void)))
          return Effect.sync(() => clearInterval(timer))
        })
      })
    const clock = altered(yield* Effect.clock, { date: () => now, monotonic: () => now, sleep })
    const database = yield* Effect.makeLatch()
    const rollback = Effect.suspend(() => ((now += 60_000), database.await))
    const call = TransactionService.run(Effect.onInterrupt(Effect.never, () => rollback))
    const resumed = Effect.withClock(
      Effect.map(Effect.exit(call), () => finished),
      clock
    )
    const callers = yield* Effect.forEach([1, 2, 3, 4], () => Effect.fork(resumed))
    yield* untilRunning(4)
    yield* TransactionService.cancelAll()
    yield* Effect.repeatN(Effect.sleep(1), 5)
    now += 999
    yield* Effect.repeatN(Effect.sleep(1), 5)
    finished = true
    yield* database.open
    expect(yield* Effect.forEach(callers, Fiber.join)).toEqual([true, true, true, true])
  }).pipe(provided)
)

it.live("a finalizer of 10,000 steps that never waits has run when the cancel returns", () =>
  Effect.gen(function* () {
    let steps = 0
    const finalizer = Effect.forEach(Array.from({ length: 10_000 }), () => Effect.sync(() => steps++))
    const handle = yield* TransactionService.start(Effect.onInterrupt(Effect.never, () => finalizer))
    yield* handle.cancel()
    expect(steps).toBe(10_000)
  }).pipe(provided)
)
