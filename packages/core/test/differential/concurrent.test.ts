// A concurrent `Effect.all` gives the children of its fibers to another parent, which must not keep a stop from arriving.
import { TransactionService } from "@effect-inflight/core"
import { expect } from "@effect/vitest"
import { Clock, Effect, Exit, Fiber, TestClock } from "effect"
import { caller, test } from "../harness.js"
import { diary, outcome, same } from "./bothWays.js"

same(
  "a timeout stops the two calls that are made at once inside it",
  function* (limit) {
    const { note, notes } = diary()
    const write = (name: string) => limit(Effect.delay(note(name), 2000), 5000)
    const start = yield* Clock.currentTimeMillis
    const result = yield* outcome(limit(Effect.all([write("a"), write("b")], { concurrency: "unbounded" }), 100))
    const at = yield* Clock.currentTimeMillis
    yield* Effect.sleep(10_000)
    return [result, at - start, notes]
  },
  ["timeout", 100, []]
)

// Not both ways: on Effect 3 a plain `Effect.timeout` has this fault.
test("a failure beside a call stops it at once", function* () {
  const { note, notes } = diary()
  const write = TransactionService.run(Effect.delay(note("written"), 2000), { timeout: 10_000 })
  const both = yield* caller(Effect.all([Effect.delay(Effect.fail("no"), 20), write], { concurrency: "unbounded" }))
  yield* TestClock.adjust(5000)
  expect([yield* both.error, both.resumedAt(), notes]).toEqual(["no", 20, []])
})

same(
  "a caller that is interrupted while it waits for a cleanup ends as interrupted",
  function* (limit) {
    const start = yield* Clock.currentTimeMillis
    const waiting = yield* Effect.fork(limit(Effect.uninterruptible(Effect.sleep(500)), 20))
    yield* Effect.sleep(100)
    yield* Fiber.interrupt(waiting)
    return [Exit.isInterrupted(yield* Fiber.await(waiting)), (yield* Clock.currentTimeMillis) - start]
  },
  [true, 500]
)
