import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Option, TestClock } from "effect"
import { getEventListeners } from "node:events"
import { caller, recorder, slowToStop, test } from "./harness.js"

describe("a cancel reaches all that it names", () => {
  test("details arrive by id and by signal", function* (service) {
    const controller = new AbortController()
    const byId = yield* caller(service.run(Effect.never))
    const bySignal = yield* caller(service.run(Effect.never, { signal: controller.signal }))
    yield* TestClock.adjust(70)
    expect(yield* TransactionService.cancel(1, { details: "superseded" })).toBe(true)
    controller.abort("superseded")
    const expected = {
      _tag: "Cancelled",
      reason: "Requested",
      details: "superseded",
      started: true,
      elapsed: Duration.millis(70)
    }
    expect([yield* byId.error, yield* bySignal.error]).toMatchObject([expected, expected])
    expect([yield* service.cancel(1), yield* service.cancel(99)]).toEqual([false, false])
  })

  test("a filter takes 3 of 5, cancelAll takes the other 2, and a new call succeeds", function* (service) {
    const seen = recorder()
    for (const user of "ababa") yield* service.start(Effect.never, { labels: { user }, ...seen.options })
    expect(yield* TransactionService.cancelWhere({ labels: { user: "a" } }, { reason: "ConnectionLost" })).toBe(3)
    expect(yield* TransactionService.cancelAll()).toBe(2)
    expect(seen.outcomes.map(({ error }) => `${error.transactionId} ${error.reason}`)).toEqual([
      "1 ConnectionLost",
      "3 ConnectionLost",
      "5 ConnectionLost",
      "2 Requested",
      "4 Requested"
    ])
    expect(yield* service.run(Effect.succeed("new"), { labels: { user: "a" } })).toBe("new")
  })

  test("no call waits on another's cleanup", function* (service) {
    yield* service.start(slowToStop(5000))
    const quick = yield* caller(service.run(Effect.never))
    expect(yield* service.cancelAll()).toBe(2)
    yield* quick.error
    expect(quick.resumedAt()).toBe(0)
    yield* TestClock.adjust(5000)
  })

  test("finalizers that do not wait have run when it returns, however deep they lie", function* (service) {
    let finalized = 0
    let work: Effect.Effect<unknown, unknown> = Effect.never
    for (let depth = 0; depth < 20; depth++) {
      work = Effect.ensuring(
        Effect.all([service.run(work), Effect.never], { concurrency: 2 }),
        Effect.sync(() => finalized++)
      )
    }
    yield* caller(service.run(work))
    yield* service.cancel(1)
    expect(finalized).toBe(20)
  })

  test("a call may cancel itself, and goes no further", function* (service) {
    let wentOn = false
    const own = Effect.flatMap(Transaction.current, (call) => service.cancel(Option.getOrThrow(call).id))
    for (const cancel of [own, service.cancelAll()]) {
      const error = yield* Effect.flip(service.run(Effect.tap(cancel, () => (wentOn = true))))
      expect(error).toMatchObject({ reason: "Requested", started: true })
    }
    expect(wentOn).toBe(false)
  })

  test("handlers see every named call settled, and the calls that they start are unaffected", function* (service) {
    const seen: Array<number> = []
    const onOutcome = () =>
      Effect.zipRight(
        Effect.map(service.list({ description: "old" }), (calls) => seen.push(calls.length)),
        service.start(Effect.sleep(10))
      )
    for (let i = 0; i < 3; i++) yield* service.start(Effect.never, { description: "old", onOutcome })
    expect(yield* service.cancelAll()).toBe(3)
    yield* TestClock.adjust(10)
    expect(seen).toEqual([0, 0, 0])
    expect(yield* service.stats).toMatchObject({ cancelled: 3, succeeded: 3 })
  })
})

describe("an AbortSignal", () => {
  test("keeps no listener after 1,000 calls in turn", function* (service) {
    const { signal } = new AbortController()
    for (let i = 0; i < 1000; i++) yield* service.run(Effect.yieldNow(), { signal })
    expect(getEventListeners(signal, "abort")).toEqual([])
  })

  test("has one listener for 1,000 calls at once, and cancels them all", function* (service) {
    const controller = new AbortController()
    for (let i = 0; i < 1000; i++) yield* service.start(Effect.never, { signal: controller.signal })
    yield* service.cancel(1)
    expect(getEventListeners(controller.signal, "abort")).toHaveLength(1)
    controller.abort()
    expect((yield* service.stats).cancelled).toBe(1000)
    expect(getEventListeners(controller.signal, "abort")).toEqual([])
  })
})
