import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import { idle, illegalArgument, inMillis, slowToStop, test } from "./harness.js"

const rows = (window: "minute" | "hour" = "minute") =>
  Effect.map(TransactionService.timings(window), (timings) => timings.map(inMillis))

/** The number of successes in each row. */
const successes = (window?: "minute" | "hour") =>
  Effect.map(rows(window), (rows) => new Map(rows.map(({ operation, succeeded }) => [operation, succeeded])))

const call = (operation: string) => TransactionService.run(Effect.void, { operation })

describe("a row", () => {
  test(
    "counts each outcome, and times all but the refused",
    function* (service) {
      const options = { operation: "load", timeout: 400 }
      yield* service.start(Effect.sleep(100), options)
      yield* service.start(Effect.delay(Effect.fail("no"), 200), options)
      yield* service.start(slowToStop(5000), options)
      const cancelled = yield* service.start(Effect.never, options)
      yield* service.start(Effect.void, options)
      yield* TestClock.adjust(300)
      yield* cancelled.cancel()
      yield* TestClock.adjust(9700)
      yield* service.drain(0)
      yield* service.start(Effect.void, options)
      const [row, ...others] = yield* rows()
      expect(others).toEqual([])
      expect(row).toMatchObject({ operation: "load", succeeded: 1, failed: 1, timedOut: 1, cancelled: 1, refused: 2 })
      expect(row).toMatchObject({ perSecond: 0.6, total: 1000, max: 400, timeout: 400 })
      expect(Math.abs(row.p50 - 200)).toBeLessThan(10)
    },
    { maxInFlight: 4 }
  )

  test("counts as cancelled a call that ran until a drain ended it", function* (service) {
    yield* service.start(Effect.never, { operation: "export" })
    yield* idle
    yield* service.drain(0)
    expect(yield* rows()).toMatchObject([{ cancelled: 1, refused: 0 }])
  })

  test("counts as refused, without a time, a call that late labels bring under a full limit", function* (service) {
    yield* service.addLimit({ name: "acme", max: 0, filter: { labels: { tenant: "acme" } } }, "1 minute")
    yield* service.start(Effect.delay(Transaction.setLabels({ tenant: "acme" }), 10), { operation: "report" })
    yield* TestClock.adjust(10)
    expect(yield* rows()).toMatchObject([{ cancelled: 0, refused: 1, total: 0 }])
  })

  test("comes before those with less total time", function* (service) {
    for (const millis of [10, 30, 20]) yield* service.start(Effect.sleep(millis), { operation: `${millis}` })
    yield* TestClock.adjust(30)
    expect((yield* rows()).map(({ operation }) => operation)).toEqual(["30", "20", "10"])
  })

  test(
    "has the latest timeout of the call's own or the layer's, and never a budget or a parent's deadline",
    function* (service) {
      yield* service.run(Effect.void, { operation: "latest", timeout: 100 })
      yield* service.run(Effect.void, { operation: "latest", timeout: 200, budget: 50 })
      yield* service.run(Transaction.setTimeout(300), { operation: "changed", timeout: 100 })
      yield* service.run(Effect.void, { operation: "none", timeout: 0, budget: 50 })
      const children = [call("child"), service.run(Effect.void, { operation: "patient child", timeout: 5000 })]
      yield* service.run(Effect.all(children), { operation: "default" })
      expect(Object.fromEntries((yield* rows()).map(({ operation, timeout }) => [operation, timeout]))).toStrictEqual({
        latest: 200,
        changed: 300,
        none: undefined,
        child: undefined,
        "patient child": 5000,
        default: 1000
      })
    },
    { timeout: 1000 }
  )
})

describe("a window", () => {
  test("holds a call for at least its length, and at most a step longer", function* () {
    yield* TestClock.adjust(9999)
    yield* call("load")
    yield* TestClock.adjust("1 minute")
    expect(yield* rows("minute")).toHaveLength(1)
    yield* TestClock.adjust(1)
    expect(yield* rows("minute")).toEqual([])
    yield* TestClock.setTime(65 * 60_000 - 1)
    expect(yield* rows("hour")).toHaveLength(1)
    yield* TestClock.adjust(1)
    expect(yield* rows("hour")).toEqual([])
  })

  test("gives a steady rate as it is, in a young service and in an old one", function* () {
    for (let second = 1; second <= 200; second++) {
      yield* Effect.all([call("load"), call("load"), TestClock.adjust(1000)])
      for (const window of ["minute", "hour"] as const) expect(yield* rows(window)).toMatchObject([{ perSecond: 2 }])
    }
  })

  test("must be a minute or an hour", function* (service) {
    expect(yield* illegalArgument(service.timings("day" as any))).toBe(
      'window is "day", but must be "minute" or "hour"'
    )
  })
})

describe("the shared row", () => {
  test("takes descriptions, guesses, overlong operations and operations that throw", function* (service) {
    yield* service.run(Effect.void, { description: "load user 42", timeout: 100 })
    yield* service.run(Effect.void, { operation: "GET /wp-admin", guessed: () => true })
    yield* service.run(Effect.void, { operation: "x".repeat(501) })
    yield* service.run(Effect.void, { description: "load user 43", operation: () => expect.fail() })
    expect(yield* rows()).toMatchObject([{ operation: undefined, succeeded: 4, timeout: undefined }])
  })

  test("does not take a guess that the work confirmed or replaced", function* (service) {
    let matched = false
    yield* service.run(
      Effect.sync(() => (matched = true)),
      { operation: () => (matched ? "GET /users/:id" : "GET /users/ann"), guessed: () => !matched }
    )
    yield* service.run(Transaction.setOperation("query Cart"), { operation: "POST /graphql", guessed: () => true })
    expect([...(yield* successes()).keys()]).toEqual(["GET /users/:id", "query Cart"])
  })

  test("takes the operations past the first 200, until one of those has been unused for an hour", function* () {
    for (let n = 0; n < 300; n++) yield* call(`op ${n}`)
    const full = yield* successes()
    expect([full.size, full.get("op 199"), full.get("op 200"), full.get(undefined)]).toEqual([201, 1, undefined, 100])

    yield* TestClock.adjust("59 minutes")
    yield* Effect.all([call("new"), call("op 7")])
    expect(yield* successes()).toEqual(new Map().set("op 7", 1).set(undefined, 1))

    yield* TestClock.adjust("6 minutes")
    for (let n = 0; n < 300; n++) yield* call(`new ${n}`)
    const later = yield* successes("hour")
    expect([later.size, later.get("op 7"), later.get("new 198"), later.get(undefined)]).toEqual([201, 1, 1, 102])
  })
})

test(
  "timings: false keeps none",
  function* () {
    yield* call("load")
    expect(yield* rows()).toEqual([])
  },
  { timings: false }
)
