import { TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Context, Duration, Effect, Exit, Fiber, FiberRef, ManagedRuntime, TestClock } from "effect"
import { caller, idle, recorder, slowToStop, test } from "./harness.js"

describe("the caller is always released", () => {
  const regions = {
    "an uninterruptible region": Effect.uninterruptible,
    "an acquire step": (call) => Effect.scoped(Effect.acquireRelease(call, () => Effect.void))
  }
  for (const [name, inside] of Object.entries(regions)) {
    test(`a call that never ends, made in ${name}, times out on time`, function* (service) {
      const waiting = yield* caller(inside(service.run(Effect.never, { timeout: "1 second" })))
      yield* TestClock.adjust(1000)
      expect(waiting.resumedAt()).toBe(1000)
      expect(yield* waiting.error).toMatchObject({ _tag: "TimeoutError", elapsed: Duration.seconds(1) })
    })
  }

  for (const [cleanupGrace, resumesAt] of [
    [undefined, 2000],
    [0, 1000],
    [250, 1250],
    [Infinity, 5000]
  ]) {
    test(`uninterruptible work of 5 s settles at 1 s; with a grace of ${cleanupGrace} the caller resumes at ${resumesAt}`, function* (service) {
      const seen = recorder()
      const work = Effect.uninterruptible(Effect.as(Effect.sleep(5000), "late"))
      const waiting = yield* caller(service.run(work, { timeout: 1000, cleanupGrace, ...seen.options }))
      yield* TestClock.adjust(1000)
      expect(seen.names()).toEqual(["TimedOut:Deadline"])
      yield* TestClock.adjust(3999)
      expect(yield* service.listStopping()).toHaveLength(1)
      yield* TestClock.adjust(1)
      expect(waiting.resumedAt()).toBe(resumesAt)
      expect((yield* waiting.error)._tag).toBe("TimeoutError")
      expect(seen.outcomes).toHaveLength(1)
    })
  }

  test(
    "the layer's cleanupGrace holds for calls that name none",
    function* (service) {
      const waiting = yield* caller(service.run(slowToStop(900), { timeout: 100 }))
      yield* TestClock.adjust(1000)
      expect(waiting.resumedAt()).toBe(400)
    },
    { cleanupGrace: 300 }
  )

  test("a rollback ends before the retry begins", function* (service) {
    const steps: Array<string> = []
    const step = (name: string) => Effect.sync(() => steps.push(name))
    const work = Effect.zipRight(step("begin"), Effect.never).pipe(
      Effect.onInterrupt(() => Effect.zipRight(Effect.sleep(50), step("rollback")))
    )
    const waiting = yield* caller(Effect.retry(service.run(work, { timeout: 100 }), { times: 1 }))
    yield* TestClock.adjust(300)
    expect(steps).toEqual(["begin", "rollback", "begin", "rollback"])
    expect(waiting.resumedAt()).toBe(300)
  })

  for (const [finalizer, resumesAt] of [
    [200, 200],
    [4000, 1000]
  ]) {
    test(`an interrupted caller waits ${resumesAt} ms for a finalizer of ${finalizer} ms`, function* (service) {
      const waiting = yield* caller(service.run(slowToStop(finalizer)))
      yield* Fiber.interruptFork(waiting.fiber)
      yield* TestClock.adjust(4000)
      expect(waiting.resumedAt()).toBe(resumesAt)
    })
  }

  test("interrupting an uninterruptible caller leaves its call alone, and a finalizer's call finishes", function* (service) {
    const seen = recorder()
    const call = service.run(Effect.sleep(500), seen.options)
    const waiting = yield* caller(Effect.ensuring(Effect.uninterruptible(call), call))
    yield* Fiber.interruptFork(waiting.fiber)
    yield* TestClock.adjust(1000)
    expect(seen.names()).toEqual(["Success", "Success"])
  })

  test("work that interrupts its caller in its first step is cancelled", function* (service) {
    const seen = recorder()
    yield* caller(
      Effect.withFiberRuntime((self) =>
        service.run(Effect.zipRight(Fiber.interruptFork(self), Effect.never), seen.options)
      )
    )
    expect(seen.names()).toEqual(["Cancelled:CallerLeft"])
  })
})

describe("a handle", () => {
  test("await gives the outcome at once, and join waits for the cleanup", function* () {
    const handle = yield* slowToStop(400).pipe(TransactionService.start({ timeout: 100 }))
    const [awaiting, joining] = [yield* caller(handle.await), yield* caller(handle.join)]
    yield* TestClock.adjust(500)
    expect([awaiting.resumedAt(), joining.resumedAt()]).toEqual([100, 500])
    expect(yield* joining.error).toBe((yield* awaiting.value).error)
    expect(yield* handle.cancel()).toBe(false)
  })

  test("outlives the fiber that started it and the fibers that join it", function* (service) {
    const handle = yield* Fiber.join(yield* Effect.fork(service.start(Effect.as(Effect.sleep(100), "value"))))
    yield* Fiber.interrupt((yield* caller(handle.join)).fiber)
    yield* TestClock.adjust(100)
    expect(yield* handle.join).toBe("value")
  })
})

describe("the work does not notice", () => {
  class Name extends Context.Tag("Name")<Name, string>() {}

  test("it sees the caller's services, span and FiberRefs, and so does onOutcome", function* (service) {
    const ref = FiberRef.unsafeMake("initial")
    const look = Effect.all([Name, Effect.map(Effect.currentSpan, (span) => span.name), FiberRef.get(ref)])
    let inHandler
    const inWork = yield* service
      .run(look, { onOutcome: () => Effect.map(Effect.orDie(look), (seen) => (inHandler = seen)) })
      .pipe(Effect.provideService(Name, "service"), Effect.withSpan("span"), Effect.locally(ref, "ref"))
    yield* idle
    expect([inWork, inHandler]).toEqual([
      ["service", "span", "ref"],
      ["service", "span", "ref"]
    ])
  })

  test("its errors and defects pass through unchanged", function* (service) {
    const error = new Error("own")
    const timeout = new Cause.TimeoutException()
    for (const cause of [
      Cause.fail(error),
      Cause.die(error),
      Cause.fail(timeout),
      Cause.parallel(Cause.fail(1), Cause.die(2))
    ]) {
      expect(yield* Effect.exit(service.run(Effect.failCause(cause), { timeout: 10 }))).toEqual(Exit.failCause(cause))
    }
    expect(yield* service.stats).toMatchObject({ failed: 4, timedOut: 0 })
  })

  it("synchronous work, and a cancel, run under runSync", async () => {
    const runtime = ManagedRuntime.make(TransactionService.layer({ timeout: "1 minute" }))
    expect(runtime.runSync(TransactionService.run(Effect.succeed(1)))).toBe(1)
    const handle = await runtime.runPromise(TransactionService.start(Effect.never))
    expect(runtime.runSync(handle.cancel())).toBe(true)
    await runtime.dispose()
  })
})

test("work that aborts its own signal takes no further step", function* (service) {
  const [controller, steps] = [new AbortController(), [] as Array<unknown>]
  const work = Effect.forEach([() => controller.abort(), () => steps.push("committed")], Effect.sync)
  const error = yield* Effect.flip(service.run(work, { signal: controller.signal }))
  expect([error.reason, steps]).toEqual(["Requested", []])
})

it("calls that never wait can be nested 1,000 deep under runSync", () => {
  const nest = (depth: number) =>
    depth === 0
      ? Effect.succeed("deep")
      : TransactionService.run(
          Effect.suspend(() => nest(depth - 1)),
          { timeout: "1 hour" }
        )
  expect(Effect.runSync(Effect.provide(nest(1000), TransactionService.layer()))).toBe("deep")
})
