// What core offers to those who write an adapter.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Exit, Fiber, Scope, TestClock } from "effect"
import { caller, idle, logs, test } from "./harness.js"

describe("an auxiliary call", () => {
  test(
    "is neither counted nor refused by maxInFlight",
    function* (service) {
      yield* service.start(Effect.never, { auxiliary: true })
      yield* service.start(Effect.never)
      expect(yield* service.run(Effect.succeed("written"), { auxiliary: true })).toBe("written")
      expect(yield* Effect.flip(service.run(Effect.void))).toMatchObject({ reason: "Overloaded" })
      expect(yield* service.cancelAll()).toBe(2)
    },
    { maxInFlight: 1 }
  )

  test("is admitted until a drain's grace ends, also when the drain has returned", function* (service) {
    const write = service.run(Effect.succeed("written"), { auxiliary: true })
    const job = yield* caller(Effect.andThen(service.run(Effect.sleep(100)), write))
    const draining = yield* Effect.fork(service.drain(1000))
    yield* TestClock.adjust(999)
    expect(yield* job.value).toBe("written")
    expect(yield* Fiber.join(draining)).toMatchObject({ cancelled: 0 })
    expect(yield* write).toBe("written")
    yield* TestClock.adjust(1)
    expect(yield* Effect.flip(write)).toMatchObject({ reason: "Shutdown", started: false })
  })

  test("is waited for by a drain, and cancelled at the end of its grace", function* (service) {
    const waiting = yield* caller(service.run(Effect.never, { auxiliary: true }))
    yield* Effect.fork(service.drain(1000))
    yield* TestClock.adjust(1000)
    expect([(yield* waiting.error).reason, waiting.resumedAt()]).toEqual(["Shutdown", 1000])
  })
})

describe("onClose", () => {
  const opened = (options = {}) =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const service = yield* Scope.extend(TransactionService.make(options), scope)
      return { service, close: Scope.close(scope, Exit.void) }
    })

  it.live("runs once when the service closes, after its calls have been cancelled, and not on a drain", () =>
    Effect.gen(function* () {
      const { close, service } = yield* opened()
      const seen: Array<unknown> = []
      yield* service.onClose(Effect.map(Effect.delay(service.stats, 5), ({ cancelled }) => seen.push(cancelled)))
      yield* service.drain(0)
      yield* service.start(Effect.never, { essential: true })
      expect(seen).toEqual([])
      yield* close
      expect(seen).toEqual([1])
    })
  )

  it.live("logs a task that fails, interrupts one that hangs, and runs the others all the same", () =>
    Effect.gen(function* () {
      const [{ capture, lines }, seen] = [logs(), [] as Array<string>]
      const note = (text: string) => Effect.sync(() => void seen.push(text))
      const { close, service } = yield* capture(opened({ stopTimeout: 10 }))
      yield* capture(service.onClose(Effect.fail("no goodbye")))
      yield* service.onClose(Effect.onInterrupt(Effect.never, () => note("interrupted")))
      yield* service.onClose(service.run(note("called"), { essential: true }))
      yield* capture(close)
      yield* Effect.yieldNow()
      yield* service.onClose(note("late"))
      expect(seen).toEqual(["called", "interrupted", "late"])
      expect(lines).toEqual([expect.stringContaining("no goodbye"), expect.stringContaining("before 1 onClose task")])
    })
  )
})

test("setOperation names the call in lists, filters and groups", function* (service) {
  yield* service.start(Effect.andThen(Transaction.setOperation("GET /users/:id"), Effect.never), {
    description: "GET /users/7"
  })
  yield* idle
  expect(yield* service.list()).toMatchObject([{ description: "GET /users/7", operation: "GET /users/:id" }])
  expect(yield* service.groups("operation")).toMatchObject([{ key: "GET /users/:id" }])
  expect(yield* service.cancelWhere({ operation: "GET /users/:id" })).toBe(1)
})

for (const annotateLogs of [true, false]) {
  test(
    `logAnnotations follows annotateLogs: ${annotateLogs}`,
    function* (service) {
      const handle = yield* service.start(Transaction.setLabels({ tenant: "acme" }), { description: "report" })
      expect(service.logAnnotations((yield* handle.await).transaction)).toEqual(
        annotateLogs ? { transactionId: 1, description: "report", tenant: "acme" } : {}
      )
    },
    { annotateLogs }
  )
}
