import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { DateTime, Duration, Effect, Option, TestClock } from "effect"
import { caller, slowToStop, test } from "./harness.js"

const ids = (calls) => calls.map((call) => call.id)

describe("listed first", () => {
  test("the first step of the work finds its own call in the registry", function* (service) {
    expect(ids(yield* service.run(service.list()))).toEqual([1])
    expect(ids(yield* service.run(service.list()))).toEqual([2])
    expect(Option.isSome(yield* service.run(service.get(3)))).toBe(true)
    expect(yield* service.get(3)).toEqual(Option.none())
  })

  test("each layer counts from 1", function* (service) {
    yield* service.run(Effect.void)
    const current = yield* Effect.provide(TransactionService.run(Transaction.current), TransactionService.layer())
    expect(Option.getOrThrow(current).id).toBe(1)
  })

  test("a snapshot shows the call as it was, and nothing can change the call through it", function* (service) {
    yield* TestClock.setTime(Date.UTC(2030, 0, 1))
    const labels = { user: "42" }
    yield* service.start(Effect.never, { description: "load", request: 7, labels, timeout: 1000 })
    labels.user = "changed"
    yield* TestClock.adjust(333)
    const [snapshot] = yield* TransactionService.list()
    yield* TestClock.adjust(100)
    expect(snapshot).toEqual({
      id: 1,
      parentId: undefined,
      description: "load",
      request: 7,
      labels: { user: "42" },
      startedAt: DateTime.unsafeMake("2030-01-01T00:00:00Z"),
      elapsed: Duration.millis(333),
      remaining: Duration.millis(667)
    })
    expect(() => (snapshot.labels.user = "x")).toThrow(TypeError)
    yield* service.cancelAll()
  })

  test("a filter matches on all its fields, and lists are oldest first", function* (service) {
    yield* service.start(service.run(Effect.never, { description: "query orders", labels: { db: "main" } }), {
      description: "GET /orders",
      labels: { user: "1" }
    })
    yield* TestClock.adjust(5000)
    yield* service.start(Effect.never, { description: "GET /users", labels: { user: "2" } })
    yield* service.start(Effect.never)
    const find = (filter, options?) => Effect.map(service.list(filter, options), ids)
    expect(yield* find({})).toEqual([1, 2, 3, 4])
    expect(yield* find(undefined, { limit: 2 })).toEqual([1, 2])
    expect(yield* find({ labels: { user: "1" } })).toEqual([1, 2])
    expect(yield* find({ labels: { user: "1", db: "main" } })).toEqual([2])
    expect(yield* find({ description: "GET" })).toEqual([1, 3])
    expect(yield* find({ description: "GET", olderThan: "4 seconds" })).toEqual([1])
    expect(yield* find({ parentId: 1 })).toEqual([2])
    expect(yield* find({ labels: { constructor: "x" } })).toEqual([])
    expect(yield* TransactionService.count({ description: "orders" })).toEqual({ running: 2, stopping: 0 })
    yield* service.cancelAll()
  })
})

describe("no work is hidden", () => {
  test("cancel returns at once, and a finalizer of 2 s keeps the call in listStopping for 2 s", function* (service) {
    const { id } = yield* service.start(slowToStop(2000), { labels: { kind: "slow" } })
    expect(yield* service.cancel(id)).toBe(true)
    yield* TestClock.adjust(1999)
    expect(yield* service.list()).toEqual([])
    expect(yield* service.get(id)).toEqual(Option.none())
    expect(ids(yield* TransactionService.listStopping({ labels: { kind: "slow" } }))).toEqual([id])
    expect(yield* service.listStopping({ labels: { kind: "other" } })).toEqual([])
    expect(yield* service.count()).toEqual({ running: 0, stopping: 1 })
    yield* TestClock.adjust(1)
    expect(yield* service.listStopping()).toEqual([])
  })

  test("a success whose forked fiber is slow to stop is stopping until that fiber ends", function* (service) {
    const work = Effect.fork(slowToStop(300)).pipe(Effect.zipRight(Effect.yieldNow()), Effect.as("value"))
    const waiting = yield* caller(service.run(work, { timeout: 100 }))
    expect(yield* service.stats).toMatchObject({ succeeded: 1, stopping: 1 })
    yield* TestClock.adjust(300)
    expect([yield* waiting.value, waiting.resumedAt()]).toEqual(["value", 300])
  })
})
