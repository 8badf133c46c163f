import { TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Option, Stream, TestClock } from "effect"
import { caller, idle, illegalArgument, logs, test } from "./harness.js"

describe("a drain with a delay", () => {
  test("is draining at once, admits calls until the delay ends, and then starts its grace", function* (service) {
    yield* service.start(Effect.never)
    const drain = yield* caller(service.drain(1000, { delay: 500 }))
    expect(yield* service.isDraining).toBe(true)
    yield* TestClock.adjust(499)
    expect(yield* service.run(Effect.succeed("served"))).toBe("served")
    yield* TestClock.adjust(1)
    expect(yield* Effect.flip(service.run(Effect.void))).toMatchObject({ reason: "Shutdown", started: false })
    yield* TestClock.adjust(1000)
    expect([yield* drain.value, drain.resumedAt()]).toEqual([{ finished: 1, cancelled: 1 }, 1500])
  })

  test("waits out the delay even when nothing runs", function* (service) {
    const drain = yield* caller(service.drain(1000, { delay: 500 }))
    yield* TestClock.adjust(2000)
    expect(drain.resumedAt()).toBe(500)
  })

  test("shows no call with more time left than the drain has", function* (service) {
    yield* service.start(Effect.never, { timeout: "5 minutes" })
    yield* caller(service.drain(1000, { delay: 500 }))
    yield* TestClock.adjust(200)
    expect(Option.getOrThrow(yield* service.get(1)).remaining).toEqual(Duration.millis(1300))
    yield* TestClock.adjust(1300)
  })

  test("refuses a bad delay, and stays open", function* (service) {
    expect(yield* illegalArgument(service.drain(0, { delay: -1 }))).toContain("delay is -1")
    expect(yield* service.isDraining).toBe(false)
  })
})

test("an endless stream ends itself with awaitDraining, and does not hold the drain", function* (service) {
  const endless = Stream.interruptWhen(Stream.tick(100), TransactionService.awaitDraining)
  const reader = yield* caller(Stream.runCount(service.stream(endless)))
  yield* TestClock.adjust(250)
  const drain = yield* caller(service.drain(10_000))
  expect([yield* reader.value, (yield* drain.value).cancelled, drain.resumedAt()]).toEqual([3, 0, 250])
  yield* service.awaitDraining
})

test("a drain logs when it begins, and what it cancelled", function* (service) {
  const { capture, lines } = logs()
  yield* service.start(Effect.never, { description: "export", request: "secret" })
  yield* service.start(Effect.sleep(10), { description: "quick" })
  yield* caller(capture(service.drain("2 seconds", { delay: "1 second" })))
  expect(lines).toEqual([expect.stringContaining("is draining 2 call(s), with a grace of 2s, after a delay of 1s")])
  yield* TestClock.adjust(3000)
  expect(lines[1]).toMatch(/cancelled 1 call\(s\) at the end of its drain: 1 \\"export\\""$/)
})

test(
  "an essential call is admitted while the service is full or draining",
  function* (service) {
    const essential = service.run(Effect.succeed("admitted"), { essential: true })
    yield* service.start(Effect.sleep(10))
    expect(yield* essential).toBe("admitted")
    yield* caller(service.drain(100))
    expect(yield* essential).toBe("admitted")
    yield* TestClock.adjust(10)
  },
  { maxInFlight: 1 }
)

test("a cancel reports started: false while hasStarted says so", function* (service) {
  const queued = yield* caller(service.run(Effect.never, { hasStarted: () => false }))
  const sent = yield* caller(service.run(Effect.never, { hasStarted: () => true }))
  yield* service.cancelAll({ reason: "ConnectionLost" })
  yield* idle
  expect([(yield* queued.error).started, (yield* sent.error).started]).toEqual([false, true])
})
