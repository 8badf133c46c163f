import { TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, TestClock } from "effect"
import { caller, idle, illegalArgument, test } from "./harness.js"

const { run, start } = TransactionService

const reasons = Effect.map(TransactionService.recent, (calls) => calls.map(({ reason }) => reason))

describe("recent keeps timeouts and requested cancels", () => {
  const floods = {
    CallerLeft: Effect.flatMap(caller(run(run(Effect.never))), ({ fiber }) => Fiber.interrupt(fiber)),
    ConnectionLost: Effect.flatMap(start(Effect.never), (call) =>
      Effect.andThen(idle, call.cancel({ reason: "ConnectionLost" }))
    ),
    ParentEnded: run(Effect.andThen(start(Effect.never, { detached: false }), idle))
  }

  for (const [reason, flood] of Object.entries<Effect.Effect<unknown, unknown, any>>(floods)) {
    test(`through a flood of ${reason}`, function* (service) {
      yield* start(Effect.never, { timeout: 10 })
      yield* start(Effect.never)
      yield* TestClock.adjust(10)
      yield* service.cancelAll()
      yield* Effect.replicateEffect(flood, 120)
      expect(yield* reasons).toEqual(["Deadline", "Requested", ...Array(98).fill(reason)])
    })
  }

  test("and still shows the latest hang-up when it is full of them", function* () {
    yield* Effect.replicateEffect(start(Effect.never, { timeout: 10 }), 100)
    yield* TestClock.adjust(10)
    yield* Effect.replicateEffect(floods.CallerLeft, 5)
    expect(yield* reasons).toEqual([...Array(99).fill("Deadline"), "CallerLeft"])
  })
})

describe("waitingOn", () => {
  const byId = Effect.map(TransactionService.recent, (calls) => new Map(calls.map((it) => [it.transaction.id, it])))

  test("names the oldest child that still ran, at each level of a call that timed out", function* () {
    const charge = run(run(Effect.never, { description: "POST /pay" }), { description: "card 7", operation: "charge" })
    const work = Effect.andThen(
      run(Effect.sleep(30)),
      Effect.all([charge, Effect.delay(run(Effect.never), 10)], { concurrency: 2 })
    )
    yield* start(work, { timeout: 100 })
    yield* TestClock.adjust(100)
    const calls = yield* byId
    expect(calls.get(1).waitingOn).toEqual({
      id: 3,
      description: "card 7",
      operation: "charge",
      elapsed: Duration.millis(70)
    })
    expect(calls.get(3).waitingOn).toMatchObject({ id: 4, description: "POST /pay" })
    expect(calls.get(4)).not.toHaveProperty("waitingOn")
  })

  test("is absent when the children had ended, and on a cancel", function* (service) {
    yield* start(Effect.andThen(run(Effect.void), Effect.never), { timeout: 100 })
    yield* start(run(Effect.never))
    yield* TestClock.adjust(100)
    yield* service.cancelAll()
    expect((yield* service.recent).map((call) => "waitingOn" in call)).toEqual([false, false, false])
  })

  test("is cut as other text is", function* () {
    yield* start(run(Effect.never, { description: "x".repeat(5000) }), { timeout: 100 })
    yield* TestClock.adjust(100)
    expect((yield* byId).get(1)).toMatchObject({ cut: true, waitingOn: { description: `${"x".repeat(1999)}…` } })
  })
})

describe("recentWhere", () => {
  test("matches as list does, with olderThan for how long the call had run", function* (service) {
    yield* start(run(Effect.never, { description: "GET /caf%C3%A9" }), { labels: { user: "42" }, timeout: 100 })
    yield* start(Effect.never, { operation: "export", timeout: 500 })
    yield* TestClock.adjust("1 hour")
    const ids = (filter) =>
      Effect.map(TransactionService.recentWhere(filter), (calls) => calls.map((it) => it.transaction.id).sort())
    expect(yield* ids({})).toEqual([1, 2, 3])
    expect(yield* ids({ labels: { user: "42" } })).toHaveLength(2)
    expect(yield* ids({ description: "CAFÉ", ignoreCase: true })).toEqual(yield* ids({ parentId: 1 }))
    expect(yield* ids({ parentId: 1 })).toHaveLength(1)
    expect(yield* ids({ olderThan: 101 })).toEqual(yield* ids({ operation: "export" }))
    expect(yield* ids({ operation: "export" })).toHaveLength(1)
    expect(yield* ids({ id: 1 })).toEqual([1])
    expect(yield* illegalArgument(service.recentWhere({ label: {} } as any))).toContain("A key of filter")
  })
})
