import { Transaction } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, Option, TestClock } from "effect"
import { caller, idle, recorder, test } from "./harness.js"

const endings = {
  "a result": () => TestClock.adjust(50),
  "a timeout": () => TestClock.adjust(100),
  "a hang-up": (_service, parent) => Fiber.interrupt(parent.fiber),
  "a signal": (_service, _parent, abort) => Effect.sync(() => abort.abort())
}

const parentOf = (service, ending: string, child, signal?: AbortSignal) =>
  caller(
    service.run(Effect.zipRight(Effect.forkDaemon(child), ending === "a result" ? Effect.sleep(50) : Effect.never), {
      timeout: 100,
      labels: { user: "1" },
      signal
    })
  )

for (const [ending, end] of Object.entries(endings)) {
  describe(`when a parent ends by ${ending}`, () => {
    for (const [own, endsAt] of [
      [300, 300],
      [undefined, 700]
    ]) {
      test(
        `a daemon's call loses its parent, keeps its labels, and times out ${endsAt} ms after its start`,
        function* (service) {
          const [{ options, outcomes }, abort] = [recorder(), new AbortController()]
          const child = service.run(Effect.never, { ...options, timeout: own })
          const parent = yield* parentOf(service, ending, child, abort.signal)
          expect(Option.getOrThrow(yield* service.get(2))).toMatchObject({
            parentId: 1,
            remaining: Duration.millis(100)
          })
          yield* end(service, parent, abort)
          yield* idle
          expect(yield* service.list()).toMatchObject([{ id: 2, parentId: undefined, labels: { user: "1" } }])
          yield* TestClock.adjust(1000)
          expect(outcomes).toMatchObject([{ error: { reason: "Deadline", elapsed: Duration.millis(endsAt) } }])
        },
        { timeout: 700 }
      )
    }

    test("a daemon's call with detached: false ends with it", function* (service) {
      const [{ names, options }, abort] = [recorder(), new AbortController()]
      const child = service.run(Effect.never, { ...options, detached: false })
      yield* end(service, yield* parentOf(service, ending, child, abort.signal), abort)
      yield* idle
      const reasons = { "a result": "ParentEnded", "a hang-up": "CallerLeft", "a signal": "Requested" }
      expect(names()).toEqual([ending === "a timeout" ? "TimedOut:Inherited" : `Cancelled:${reasons[ending]}`])
    })
  })
}

test("a cancel takes a daemon's call with its parent", function* (service) {
  const { names, options } = recorder()
  yield* parentOf(service, "a cancel", service.run(Effect.never, options))
  expect(yield* service.cancel(1)).toBe(true)
  yield* idle
  expect(names()).toEqual(["Cancelled:Requested"])
})

test("the children of a call that has lost its parent lose that deadline too", function* (service) {
  const left = Effect.delay(Effect.map(Transaction.remaining, Duration.toMillis), 200)
  const { options, outcomes } = recorder()
  yield* parentOf(service, "a timeout", service.run(service.run(left), { ...options, timeout: 1000 }))
  yield* TestClock.adjust(200)
  expect(outcomes).toMatchObject([{ value: 800 }])
})
