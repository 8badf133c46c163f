import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { type Clock, Duration, Effect, Fiber, Layer, Option, TestClock, TestContext } from "effect"
import { altered, caller, idle, recorder, test } from "./harness.js"

describe("deadlines", () => {
  test("are exact to the millisecond", function* (service) {
    yield* TestClock.setTime(Date.UTC(2026, 11, 21, 12, 0, 0, 7))
    const seen = recorder()
    const timeouts = [1, 2, 49, 50, 51, 99, 100, 101, 102, 149, 150, 151, 1000, 60_001]
    for (const offset of [0, 43, 1, 6]) {
      yield* TestClock.adjust(offset)
      for (const timeout of timeouts) yield* service.start(Effect.never, { timeout, request: timeout, ...seen.options })
    }
    yield* TestClock.adjust(60_001)
    expect(seen.outcomes).toHaveLength(timeouts.length * 4)
    for (const { error, transaction } of seen.outcomes)
      expect(error.elapsed).toEqual(Duration.millis(transaction.request))
  })

  test("only the call that runs out fails, not one beside it or after it", function* (service) {
    const seen = recorder()
    yield* service.start(Effect.never, { timeout: 100, ...seen.options })
    yield* service.start(Effect.sleep(150), { timeout: 200, ...seen.options })
    yield* TestClock.adjust(120)
    yield* service.start(Effect.sleep(50), { timeout: 100, ...seen.options })
    yield* TestClock.adjust(1000)
    expect(seen.names()).toEqual(["TimedOut:Deadline", "Success", "Success"])
  })

  test("one of 30 days fires after 30 days, through sleeps that a real timer can hold", function* (service) {
    const clock = yield* Effect.clock
    const likeReal = altered(clock, {
      sleep: (time) => (Duration.toMillis(time) >= 2 ** 31 ? Effect.never : clock.sleep(time))
    })
    const waiting = yield* caller(Effect.withClock(service.run(Effect.never, { timeout: "30 days" }), likeReal))
    yield* TestClock.adjust("31 days")
    expect(waiting.resumedAt()).toBe(Duration.toMillis("30 days"))
  })

  test("a step of the wall clock changes nothing", function* (service) {
    const clock = yield* Effect.clock
    let step = 0
    const stepping = altered(clock, {
      date: (now) => now + step
    })
    const waiting = yield* caller(Effect.withClock(service.run(Effect.never, { timeout: 1000 }), stepping))
    step = 3_600_000
    yield* TestClock.adjust(999)
    expect((yield* service.list())[0].remaining).toEqual(Duration.millis(1))
    step = -3_600_000
    yield* TestClock.adjust(1)
    expect((yield* waiting.error).elapsed).toEqual(Duration.seconds(1))
  })

  test("two clocks that share a service each drive their own calls", function* (service) {
    const seen = recorder()
    const call = (description: string) => service.start(Effect.never, { description, timeout: 1000, ...seen.options })
    const settled = () => seen.outcomes.map((outcome) => outcome.transaction.description)
    yield* call("outer")
    const other = Effect.provide(
      Effect.zipRight(call("inner"), TestClock.adjust(1000)),
      Layer.fresh(TestContext.TestContext)
    )
    yield* Fiber.await(yield* Effect.fork(other))
    expect(settled()).toEqual(["inner"])
    yield* TestClock.adjust(1000)
    expect(settled()).toEqual(["inner", "outer"])
  })

  test(
    "the layer's timeout is for calls that name none and inherit none",
    function* (service) {
      const left = (options?) => Effect.map(service.run(Transaction.remaining, options), Duration.toMillis)
      expect(yield* left()).toBe(1000)
      expect(yield* left({ timeout: 5000 })).toBe(5000)
      expect([yield* left({ timeout: 0 }), yield* left({ timeout: Duration.infinity })]).toEqual([Infinity, Infinity])
      expect(yield* service.run(left(), { timeout: 5000 })).toBe(5000)
      expect(yield* service.run(left(), { timeout: 0 })).toBe(1000)
      expect([
        yield* left({ budget: 300 }),
        yield* left({ budget: 5000 }),
        yield* left({ budget: 5000, timeout: 0 })
      ]).toEqual([300, 1000, 5000])
    },
    { timeout: 1000 }
  )

  test(
    "any zero as the layer's timeout means none",
    function* () {
      expect(yield* TransactionService.run(Transaction.remaining)).toEqual(Duration.infinity)
    },
    { timeout: Duration.zero }
  )

  test("outside a call there is no transaction, no limit and no heartbeat", function* () {
    expect(yield* Effect.all([Transaction.current, Transaction.remaining, Transaction.heartbeat])).toEqual([
      Option.none(),
      Duration.infinity,
      undefined
    ])
  })
})

describe("idleTimeout", () => {
  const beats = (count: number) =>
    Effect.zipRight(Effect.repeatN(Effect.delay(Transaction.heartbeat, 290), count - 1), Effect.never)

  test("counts from the last heartbeat", function* (service) {
    const seen = recorder()
    const waiting = yield* caller(
      service.run(Effect.zip(beats(5), service.run(Effect.never, seen.options), { concurrent: true }), {
        idleTimeout: 300
      })
    )
    yield* TestClock.adjust(5000)
    expect([waiting.resumedAt(), (yield* waiting.error).reason]).toEqual([5 * 290 + 300, "Idle"])
    expect(seen.names()).toEqual(["TimedOut:Inherited"])
  })

  test("heartbeats do not move the deadline", function* (service) {
    const waiting = yield* caller(service.run(beats(10), { idleTimeout: 300, timeout: 1000 }))
    yield* TestClock.adjust(5000)
    expect([waiting.resumedAt(), (yield* waiting.error).reason]).toEqual([1000, "Deadline"])
  })
})

describe("nothing leaks", () => {
  const counting = (clock: Clock.Clock) => {
    const timers = { made: 0, live: 0 }
    const sleep = (time) =>
      Effect.acquireUseRelease(
        Effect.sync(() => void (timers.made++, timers.live++)),
        () => clock.sleep(time),
        () => Effect.sync(() => timers.live--)
      )
    return { timers, counted: Effect.withClock(altered(clock, { sleep })) }
  }

  test("1,000 quick calls each have a timer of their own, and leave none", function* (service) {
    const { counted, timers } = counting(yield* Effect.clock)
    yield* counted(Effect.replicateEffect(service.run(Effect.yieldNow(), { timeout: "1 minute" }), 1000))
    yield* TestClock.adjust(500)
    expect(timers).toEqual({ made: 1000, live: 0 })
  })

  test("a call that times out needs no second timer when its work stops at once", function* (service) {
    const { counted, timers } = counting(yield* Effect.clock)
    const waiting = yield* caller(counted(service.run(Effect.never, { timeout: 100 })))
    yield* TestClock.adjust(100)
    expect((yield* waiting.error).reason).toBe("Deadline")
    expect(timers).toEqual({ made: 1, live: 0 })
  })

  for (const age of [0, 500, 59_990]) {
    test(`a call that ends ${age} ms into its minute leaves no timer or fiber`, function* (service) {
      const { counted, timers } = counting(yield* Effect.clock)
      const before = (yield* Fiber.roots).length
      yield* counted(service.start(Effect.never, { timeout: "1 minute" }))
      yield* TestClock.adjust(age)
      expect(timers.live).toBe(1)
      yield* service.cancelAll()
      yield* idle
      expect(timers.live).toBe(0)
      expect((yield* Fiber.roots).length).toBeLessThanOrEqual(before)
    })
  }

  test("closing the layer leaves no timer", function* () {
    const { counted, timers } = counting(yield* Effect.clock)
    yield* TransactionService.run(idle, { timeout: 1000 }).pipe(counted, Effect.provide(TransactionService.layer()))
    yield* idle
    expect(timers).toEqual({ made: 1, live: 0 })
  })
})

test("a Duration that arithmetic has taken below zero is a spent budget", function* (service) {
  const timeout = Duration.subtract(Duration.millis(50), Duration.millis(200))
  for (const options of [{ timeout }, { budget: timeout }]) {
    expect(yield* Effect.flip(service.run(Effect.die("started"), options))).toMatchObject({ reason: "Deadline" })
  }
})
