import { TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Deferred, Duration, Effect, Exit, Fiber, Scope, TestClock } from "effect"
import { caller, logs, recorder, slowToStop, test } from "./harness.js"

const mustNotRun = Effect.die("the work ran")

describe("admission", () => {
  test(
    "past maxInFlight a call is refused, and stopping work still counts",
    function* (service) {
      const seen = recorder()
      yield* service.start(slowToStop(100))
      yield* service.start(Effect.sleep(1000))
      expect(yield* Effect.flip(service.run(mustNotRun, seen.options))).toMatchObject({
        reason: "Overloaded",
        started: false
      })
      yield* service.cancel(1)
      expect((yield* (yield* service.start(mustNotRun, seen.options)).await).error.started).toBe(false)
      yield* TestClock.adjust(100)
      expect(yield* service.run(Effect.succeed("admitted"))).toBe("admitted")
      expect(seen.names()).toEqual(["Cancelled:Overloaded", "Cancelled:Overloaded"])
      yield* service.cancelAll()
    },
    { maxInFlight: 2 }
  )

  test(
    "children do not count against maxInFlight",
    function* (service) {
      yield* service.start(service.run(service.run(Effect.never)))
      expect(yield* service.run(Effect.succeed("admitted"))).toBe("admitted")
      yield* service.cancelAll()
    },
    { maxInFlight: 2 }
  )

  test(
    "calls from running work, stopping work and handlers are admitted while full and draining",
    function* (service) {
      const seen = recorder()
      const inner = Effect.ignore(service.run(Effect.void, seen.options))
      yield* service.start(Effect.ensuring(Effect.zipRight(Effect.delay(inner, 10), Effect.never), inner), {
        onOutcome: () => inner
      })
      yield* caller(service.drain(20))
      yield* TestClock.adjust(20)
      expect(seen.names()).toEqual(["Success", "Success", "Success"])
    },
    { maxInFlight: 1 }
  )

  test("a fiber that has outlived its call or handler is refused like any other", function* (service) {
    const seen = recorder()
    const later = Effect.forkDaemon(Effect.delay(Effect.ignore(service.run(mustNotRun, seen.options)), 10))
    yield* service.run(later, { onOutcome: () => later })
    yield* service.drain(0)
    yield* TestClock.adjust(10)
    expect(seen.names()).toEqual(["Cancelled:Shutdown", "Cancelled:Shutdown"])
  })

  test("an aborted signal or a spent budget settles the call without starting it", function* (service) {
    const refused = (options) => Effect.flip(service.run(mustNotRun, options))
    expect(yield* refused({ signal: AbortSignal.abort("gone") })).toMatchObject({
      reason: "Requested",
      details: "gone",
      started: false
    })
    for (const options of [{ timeout: Duration.zero }, { timeout: "0 seconds" }, { budget: 0 }]) {
      expect(yield* refused(options)).toMatchObject({ _tag: "TimeoutError", reason: "Deadline" })
    }
  })
})

describe("drain", () => {
  test("with 15 s of grace returns when the last call ends at 200 ms, and admission stays closed", function* (service) {
    yield* service.start(Effect.sleep(100))
    yield* service.start(Effect.sleep(200))
    expect(yield* TransactionService.isDraining).toBe(false)
    const draining = yield* caller(TransactionService.drain("15 seconds"))
    expect((yield* Effect.flip(service.run(mustNotRun))).reason).toBe("Shutdown")
    yield* TestClock.adjust(200)
    expect([draining.resumedAt(), yield* draining.value]).toEqual([200, { finished: 2, cancelled: 0 }])
    expect(yield* Effect.flip(service.run(mustNotRun))).toMatchObject({ reason: "Shutdown", started: false })
    expect(yield* service.isDraining).toBe(true)
  })

  test("cancels the rest at the end of its grace, also from an uninterruptible region", function* (service) {
    const seen = recorder()
    yield* service.start(Effect.sleep(100), seen.options)
    yield* service.start(service.run(Effect.never, seen.options), seen.options)
    const patient = yield* caller(service.drain(Infinity))
    const draining = yield* caller(Effect.uninterruptible(service.drain(1000)))
    yield* TestClock.adjust(1000)
    expect(yield* draining.value).toEqual({ finished: 1, cancelled: 2 })
    expect(yield* patient.value).toEqual({ finished: 1, cancelled: 0 })
    expect(seen.names()).toEqual(["Success", "Cancelled:Shutdown", "Cancelled:Shutdown"])
  })

  test("waits for a call that a handler makes as the last call ends", function* (service) {
    yield* service.start(Effect.sleep(100), { onOutcome: () => Effect.ignore(service.run(Effect.sleep(100))) })
    const draining = yield* caller(service.drain(1000))
    yield* TestClock.adjust(200)
    expect([draining.resumedAt(), yield* draining.value]).toEqual([200, { finished: 2, cancelled: 0 }])
  })

  test("cancels nothing when it is interrupted", function* (service) {
    const handle = yield* service.start(Effect.sleep(2000))
    yield* Fiber.interrupt((yield* caller(service.drain(1000))).fiber)
    yield* TestClock.adjust(2000)
    expect((yield* handle.await)._tag).toBe("Success")
  })
})

describe("closing the layer", () => {
  const open = (options) =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      return {
        service: yield* Scope.extend(TransactionService.make(options), scope),
        close: Scope.close(scope, Exit.void)
      }
    })

  it.effect("drains for shutdownGrace, then cancels", () =>
    Effect.gen(function* () {
      const { close, service } = yield* open({ shutdownGrace: 5000 })
      const seen = recorder()
      yield* service.start(Effect.sleep(4000), seen.options)
      yield* service.start(Effect.never, seen.options)
      const closing = yield* caller(close)
      yield* TestClock.adjust(5000)
      yield* closing.value
      expect(seen.names()).toEqual(["Success", "Cancelled:Shutdown"])
      expect(seen.outcomes[1].transaction.elapsed).toEqual(Duration.millis(5000))
      expect((yield* Effect.flip(service.run(mustNotRun))).reason).toBe("Shutdown")
    })
  )

  it.effect("waits for stopping work and for handlers", () =>
    Effect.gen(function* () {
      const { close, service } = yield* open({ stopTimeout: "1 minute" })
      yield* service.start(slowToStop(100), { onOutcome: () => Effect.sleep(300) })
      yield* service.start(slowToStop(200))
      const closing = yield* caller(close)
      yield* TestClock.adjust(300)
      yield* closing.value
      expect(closing.resumedAt()).toBe(300)
    })
  )

  it.effect("does not hang on a TestClock that nobody moves, and logs what is left", () => {
    const { capture, lines } = logs()
    return Effect.gen(function* () {
      const { close, service } = yield* open({ shutdownGrace: 5, stopTimeout: 5 })
      const release = yield* Deferred.make<void>()
      let handlerStopped = false
      const onOutcome = () => Effect.onInterrupt(Effect.never, () => Effect.sync(() => (handlerStopped = true)))
      yield* service.start(Effect.uninterruptible(Deferred.await(release)), {
        description: "stuck",
        request: "secret",
        onOutcome
      })
      yield* close
      yield* Deferred.succeed(release, undefined)
      yield* TestClock.adjust(0)
      expect(lines).toEqual([expect.stringMatching(/level=WARN.*1 call\(s\) and 1 outcome handler\(s\).*stuck/)])
      expect(lines[0]).not.toContain("secret")
      expect(handlerStopped).toBe(true)
    }).pipe(capture)
  })
})
