// Time in which our own process did not run is not held against a call.
import { Transaction } from "@effect-inflight/core"
import { expect } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import { altered, caller, idle, test } from "./harness.js"

/** The test's clock, on which `freeze` moves the time without firing a timer. */
const freezable = Effect.clockWith((clock) =>
  Effect.sync(() => {
    let ahead = 0
    const later = (now: number) => now + ahead
    return {
      use: <A, E, R>(effect: Effect.Effect<A, E, R>) =>
        Effect.withClock(effect, altered(clock, { date: later, monotonic: later })),
      freeze: (millis: number) => Effect.sync(() => (ahead += millis))
    }
  })
)

test("an idle timer that fires late waits once more for the sign of life that was held up", function* (service) {
  const { freeze, use } = yield* freezable
  const work = Effect.andThen(Effect.delay(Transaction.heartbeat, 2001), Effect.delay(Effect.succeed("done"), 1000))
  const waiting = yield* caller(use(service.run(work, { idleTimeout: 2000 })))
  yield* freeze(1000)
  yield* TestClock.adjust(3001)
  expect(yield* waiting.value).toBe("done")
})

test("silence after a late idle timer ends the call a moment later, however late that is", function* (service) {
  const { freeze, use } = yield* freezable
  const waiting = yield* caller(use(service.run(Effect.never, { idleTimeout: 2000 })))
  yield* freeze(1000)
  yield* TestClock.adjust(2050)
  yield* freeze(1000)
  yield* TestClock.adjust(50)
  expect([(yield* waiting.error).reason, waiting.resumedAt()]).toEqual(["Idle", 2100])
})

test("an idle timer that is 100 ms late, and a deadline however late, are believed", function* (service) {
  const { freeze, use } = yield* freezable
  const silent = yield* caller(use(service.run(Effect.never, { idleTimeout: 2000 })))
  const slow = yield* caller(use(service.run(Effect.never, { timeout: 3000 })))
  yield* freeze(100)
  yield* TestClock.adjust(2000)
  yield* freeze(5000)
  yield* TestClock.adjust(1000)
  yield* idle
  expect([silent.resumedAt(), slow.resumedAt()]).toEqual([2000, 3000])
})
