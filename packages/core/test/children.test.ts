import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, Option, TestClock } from "effect"
import { altered, caller, idle, recorder, test } from "./harness.js"

describe("children end with their parent", () => {
  test("a child of 100 ms times out and its parent of 5 s lives", function* (service) {
    const parent = yield* caller(
      service.run(Effect.flip(service.run(Effect.never, { timeout: 100 })), { timeout: 5000 })
    )
    yield* TestClock.adjust(100)
    expect(yield* parent.value).toMatchObject({ transactionId: 2, reason: "Deadline" })
  })

  for (const timeout of [5000, 100, 0, undefined]) {
    test(`under a parent of 100 ms, a child with the timeout ${timeout} times out with Inherited`, function* (service) {
      const seen = recorder()
      const grandchild = service.run(Effect.never, seen.options)
      yield* service.start(service.run(grandchild, { timeout, ...seen.options }), { timeout: 100, ...seen.options })
      yield* TestClock.adjust(40)
      expect((yield* service.list()).map((call) => [call.parentId, Duration.toMillis(call.remaining)])).toEqual([
        [undefined, 60],
        [1, 60],
        [2, 60]
      ])
      yield* TestClock.adjust(60)
      expect(seen.names()).toEqual(["TimedOut:Deadline", "TimedOut:Inherited", "TimedOut:Inherited"])
    })
  }

  test("a child made after the deadline, before the timeout has fired, times out with its parent and is not retried", function* (service) {
    // As on a busy event loop, the time runs ahead of the timers.
    let ahead = 0
    const clock = altered(yield* Effect.clock, { monotonic: (now) => now + ahead })
    const seen = recorder()
    let started = 0
    const child = service.run(
      Effect.sync(() => started++),
      seen.options
    )
    const work = Effect.suspend(() => ((ahead = 50), Effect.retry(child, { times: 5 })))
    const parent = yield* caller(Effect.withClock(service.run(work, { timeout: 40, ...seen.options }), clock))
    yield* TestClock.adjust(40)
    expect((yield* parent.error).reason).toBe("Deadline")
    expect([started, seen.names()]).toEqual([0, ["TimedOut:Deadline", "TimedOut:Inherited"]])
  })

  test("a cancelled parent passes on its reason and details, and its children are counted", function* (service) {
    const seen = recorder()
    const child = service.run(Effect.never, seen.options)
    yield* caller(service.run(Effect.all([child, child], { concurrency: 2 }), { description: "parent" }))
    expect(yield* service.cancelWhere({ description: "parent" }, { reason: "ConnectionLost", details: "why" })).toBe(3)
    expect(seen.outcomes.map(({ error }) => [error.reason, error.details])).toEqual([
      ["ConnectionLost", "why"],
      ["ConnectionLost", "why"]
    ])
  })

  test("a parent that ends by itself ends a child in a fork with ParentEnded", function* (service) {
    const seen = recorder()
    for (const end of [Effect.void, Effect.fail("no")]) {
      const work = Effect.fork(service.run(Effect.never, seen.options)).pipe(
        Effect.zipRight(idle),
        Effect.zipRight(end)
      )
      yield* Effect.ignore(service.run(work))
    }
    expect(seen.names()).toEqual(["Cancelled:ParentEnded", "Cancelled:ParentEnded"])
  })

  const survivors = {
    "in an uninterruptible region": (service, options) =>
      Effect.uninterruptible(service.run(Effect.sleep(500), options)),
    "with start": (service, options) => service.start(Effect.sleep(500), options),
    "as detached": (service, options) =>
      Effect.forkDaemon(service.run(Effect.sleep(500), { ...options, detached: true }))
  }
  for (const [how, make] of Object.entries(survivors)) {
    test(`a call made ${how} keeps the labels, survives its parent, and is waited for by a drain`, function* (service) {
      const seen = recorder()
      yield* caller(
        service.run(Effect.zipRight(make(service, seen.options), Effect.never), { labels: { user: "1" }, timeout: 100 })
      )
      yield* service.cancel(1)
      const draining = yield* caller(service.drain(10_000))
      yield* TestClock.adjust(500)
      expect(seen.outcomes).toMatchObject([
        { _tag: "Success", transaction: { parentId: undefined, labels: { user: "1" } } }
      ])
      expect([yield* draining.value, draining.resumedAt()]).toEqual([{ finished: 1, cancelled: 0 }, 500])
    })
  }

  test("detached: false ties a started call to its parent", function* (service) {
    const handle = yield* service.run(service.start(Effect.never, { detached: false }))
    expect((yield* Effect.flip(handle.join)).reason).toBe("ParentEnded")
  })

  test("a settled call is nobody's parent", function* (service) {
    const seen = recorder()
    const later = service.run(Effect.sleep(100), seen.options)
    yield* service.start(
      Effect.ensuring(Effect.never, Effect.orDie(service.run(Effect.sleep(100), { ...seen.options, detached: false }))),
      { timeout: 10 }
    )
    const longLived = Effect.all([later, Transaction.current, Transaction.remaining]).pipe(
      Effect.delay(50),
      Effect.forkDaemon
    )
    const fiber = yield* service.run(longLived, { labels: { user: "1" }, timeout: 20 })
    yield* TestClock.adjust(150)
    expect(seen.names()).toEqual(["Success", "Success"])
    expect(seen.outcomes[1].transaction.labels).toEqual({})
    expect(yield* Fiber.join(fiber)).toEqual([undefined, Option.none(), Duration.infinity])
  })

  test("labels merge over those of the enclosing call", function* (service) {
    const inner = service.run(Transaction.current, { labels: { b: "inner", c: "inner" } })
    const call = Option.getOrThrow(yield* service.run(inner, { labels: { a: "outer", b: "outer" } }))
    expect(call.labels).toEqual({ a: "outer", b: "inner", c: "inner" })
  })

  test("only a call of the same service is a parent, even across another's call", function* (service) {
    const other = yield* TransactionService.make()
    const [middle, inner] = yield* service.run(
      other.run(Effect.all([Transaction.current, service.run(Transaction.current)]))
    )
    expect([Option.getOrThrow(middle).parentId, Option.getOrThrow(inner).parentId]).toEqual([undefined, 1])
  })
})
