import { Cancelled, isCancelled, isTimeoutError, Outcome, Status, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Cause, Data, Deferred, Duration, Effect, Exit, Fiber, Option, Schema, TestClock } from "effect"
import { caller, idle, logs, recorder, test } from "./harness.js"

const orders = <A>(items: Array<A>): Array<Array<A>> =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]))

describe("one outcome", () => {
  const expected = {
    result: "Success",
    failure: "Failure",
    deadline: "TimedOut:Deadline",
    cancel: "Cancelled:Requested",
    interrupt: "Cancelled:CallerLeft"
  }
  type Step = keyof typeof expected

  const race = (service, interruptible: boolean) =>
    Effect.gen(function* () {
      const seen = recorder()
      const answer = yield* Deferred.make<string, string>()
      const work = interruptible ? Deferred.await(answer) : Effect.uninterruptible(Deferred.await(answer))
      const { fiber } = yield* caller(service.run(work, { timeout: 40, cleanupGrace: 0, ...seen.options }))
      const [{ id }] = yield* service.list()
      const steps = {
        result: Deferred.succeed(answer, "value"),
        failure: Deferred.fail(answer, "error"),
        deadline: TestClock.adjust(40),
        cancel: service.cancel(id),
        interrupt: Fiber.interruptFork(fiber)
      }
      return { seen, fiber, steps }
    })

  for (const interruptible of [true, false]) {
    test(`the first of five events wins in all 120 orders (work ${interruptible ? "" : "un"}interruptible)`, function* (service) {
      for (const order of orders(Object.keys(expected) as Array<Step>)) {
        const { fiber, seen, steps } = yield* race(service, interruptible)
        yield* steps[order[0]]
        yield* idle
        for (const step of order.slice(1)) yield* steps[step]
        yield* idle
        expect(seen.names(), order.join()).toEqual([expected[order[0]]])
        const exit = yield* Fiber.await(fiber)
        if (order[0] === "interrupt") expect(Exit.isInterrupted(exit)).toBe(true)
        else expect(exit).toEqual(Outcome.toExit(seen.outcomes[0]))
      }
      expect(yield* service.stats).toMatchObject({ succeeded: 24, failed: 24, timedOut: 24, cancelled: 48 })
    })
  }

  test("events in the same instant give one outcome, and the caller agrees with it", function* (service) {
    for (const order of orders<Step>(["result", "failure", "cancel", "interrupt"])) {
      const { fiber, seen, steps } = yield* race(service, true)
      yield* Effect.all(
        order.map((step) => steps[step]),
        { concurrency: "unbounded" }
      )
      const exit = yield* Fiber.await(fiber)
      expect(seen.outcomes).toHaveLength(1)
      if (!Exit.isInterrupted(exit)) expect(exit).toEqual(Outcome.toExit(seen.outcomes[0]))
    }
  })

  test("a result that ties with the deadline gives one of the two", function* (service) {
    const seen = recorder()
    yield* service.start(Effect.sleep(1000), { timeout: 1000, ...seen.options })
    yield* TestClock.adjust(1000)
    expect(seen.names().join()).toMatch(/^(Success|TimedOut:Deadline)$/)
  })

  test("a late defect is logged, and a late failure is not", function* (service) {
    const { capture, lines } = logs()
    for (const end of [Effect.die(new Error("late bug")), Effect.fail("late failure")]) {
      const work = Effect.uninterruptible(Effect.zipRight(Effect.sleep(200), end))
      yield* capture(service.start(work, { timeout: 100, description: "slow", request: "secret" }))
    }
    yield* TestClock.adjust(200)
    expect(lines).toHaveLength(1)
    expect(lines[0]).toMatch(/level=ERROR.*late bug.*transactionId=1/s)
    expect(lines[0]).not.toContain("secret")
  })

  test("work that interrupts itself, or is interrupted from outside, is a failure", function* (service) {
    const seen = recorder()
    expect(Exit.isInterrupted(yield* Effect.exit(service.run(Effect.interrupt, seen.options)))).toBe(true)
    let fiber
    yield* service.start(
      Effect.withFiberRuntime((self) => ((fiber = self), Effect.never)),
      seen.options
    )
    yield* Fiber.interrupt(fiber)
    expect(seen.names()).toEqual(["Failure", "Failure"])
  })
})

describe("onOutcome", () => {
  test("starts before the caller resumes and does not delay it", function* (service) {
    for (const work of [Effect.void, Effect.yieldNow()]) {
      const steps: Array<string> = []
      const onOutcome = () =>
        Effect.sync(() => steps.push("handler")).pipe(
          Effect.zipRight(Effect.sleep(500)),
          Effect.tap(() => steps.push("done"))
        )
      yield* service.run(work, { onOutcome })
      steps.push("caller")
      yield* TestClock.adjust(500)
      expect(steps).toEqual(["handler", "caller", "done"])
    }
  })

  test("has its defects logged, thrown or not, and they leave the result alone", function* (service) {
    const { capture, lines } = logs()
    const thrower = () => {
      throw new Error("thrown")
    }
    expect(yield* capture(service.run(Effect.succeed(1), { onOutcome: () => Effect.die("died") }))).toBe(1)
    expect(yield* capture(service.run(Effect.succeed(2), { onOutcome: thrower }))).toBe(2)
    expect(lines).toEqual([expect.stringContaining("died"), expect.stringContaining("thrown")])
  })

  test("gets the request and the times of the moment of settling", function* (service) {
    const seen = recorder()
    const request = { token: "secret" }
    yield* service.start(Effect.sleep(300), { timeout: 1000, request, ...seen.options })
    yield* TestClock.adjust(2000)
    expect(seen.outcomes[0].transaction).toMatchObject({
      request,
      elapsed: Duration.millis(300),
      remaining: Duration.millis(700)
    })
  })
})

describe("errors", () => {
  test("name the call, its description, the time and the reason, and hold no request", function* (service) {
    const options = { description: 'load "user"\n42', request: "secret" }
    const late = yield* caller(service.run(Effect.never, { ...options, timeout: 1500 }))
    const stopped = yield* caller(service.run(Effect.never, options))
    yield* TestClock.adjust(2000)
    yield* service.cancelAll({ details: "private" })
    const [timeout, cancelled] = [yield* late.error, yield* stopped.error]
    expect(timeout.message).toBe(
      'Call 1 "load \\"user\\"\\n42" timed out after 1s 500ms: its deadline passed (Deadline)'
    )
    expect(cancelled.message).toBe(
      'Call 2 "load \\"user\\"\\n42" was cancelled after 2s: a cancel named it (Requested)'
    )
    expect(Cause.pretty(Cause.fail(timeout))).toContain(timeout.message)
    expect(JSON.stringify([timeout, cancelled])).not.toContain("secret")
    expect([timeout, cancelled].map(isTimeoutError)).toEqual([true, false])
    expect([timeout, cancelled].map(isCancelled)).toEqual([false, true])
    expect(cancelled).toBeInstanceOf(Cancelled)
    expect(isTimeoutError(new (Data.TaggedError("TimeoutError"))())).toBe(false)
  })
})

describe("Outcome", () => {
  const outcomeOf = (work, options?) =>
    Effect.flatMap(TransactionService.start(work, options), (handle) => handle.await)
  const statusOf = (work, options?) =>
    Effect.map(outcomeOf(work, options), (outcome) => Option.getOrUndefined(Outcome.status(outcome)))
  const aborted = { signal: AbortSignal.abort("superseded") }

  test("match calls the one function for the outcome, in both forms", function* () {
    const cases = {
      onSuccess: (value) => `value ${value}`,
      onFailure: (cause) => `cause ${Cause.squash(cause)}`,
      onTimedOut: (error) => error.reason,
      onCancelled: (error, transaction) => `${error.details} ${transaction.id}`
    }
    expect(Outcome.match(yield* outcomeOf(Effect.succeed(1)), cases)).toBe("value 1")
    expect(Outcome.match(cases)(yield* outcomeOf(Effect.fail("no")))).toBe("cause no")
    expect(Outcome.match(yield* outcomeOf(Effect.never, { timeout: Duration.zero }), cases)).toBe("Deadline")
    expect(Outcome.match(yield* outcomeOf(Effect.never, aborted), cases)).toBe("superseded 4")
  })

  test("status describes every outcome but a success", function* () {
    class NotFound extends Data.TaggedError("NotFound")<{ message: string }> {}
    const own = { code: "Billing.Declined", level: "error", description: "no funds", type: "Card" }
    expect(yield* statusOf(Effect.void)).toBeUndefined()
    expect(yield* statusOf(Effect.fail({ status: own }))).toEqual(own)
    const statuses = [
      yield* statusOf(new NotFound({ message: "no such user" })),
      yield* statusOf(Effect.die(new RangeError("bug"))),
      yield* statusOf(Effect.fail({ status: 404 })),
      yield* statusOf(Effect.never, { timeout: Duration.zero }),
      yield* statusOf(Effect.never, aborted)
    ]
    expect(statuses).toMatchObject([
      { code: "Transaction.Call.Failed", type: "NotFound", description: "no such user" },
      { code: "Transaction.Call.Failed", type: "RangeError", description: "bug" },
      { code: "Transaction.Call.Failed", type: "Failure" },
      { code: "Transaction.Call.TimedOut", type: "Deadline" },
      { code: "Transaction.Call.Cancelled", type: "Requested", details: "superseded" }
    ])
    expect(statuses.every((status) => Schema.is(Status)(status))).toBe(true)
  })
})

test("neither error has a stack trace", function* (service) {
  for (const options of [{ timeout: Duration.zero }, { signal: AbortSignal.abort() }]) {
    const error = yield* Effect.flip(service.run(Effect.void, options))
    expect(error.stack).toBe(`${error._tag}: ${error.message}`)
    expect(Object.keys(error)).not.toContain("stack")
  }
})
