import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Option, TestClock } from "effect"
import { caller, idle, illegalArgument, recorder, slowToStop, test } from "./harness.js"

const current = Effect.map(Transaction.current, Option.getOrThrow)
const ids = (service, filter, options?) =>
  Effect.map(service.list(filter, options), (calls: any) => calls.map(({ id }) => id))

describe("operation", () => {
  test("defaults to the description, and a function is asked each time", function* (service) {
    let route = "GET"
    yield* service.start(Effect.never, { description: "report" })
    yield* service.start(Effect.never, { description: "GET /users/7", operation: () => route })
    yield* service.start(Effect.never, { description: "broken", operation: () => (undefined as any).name })
    route = "GET /users/:id"
    expect((yield* service.list()).map(({ operation }) => operation)).toEqual(["report", route, "broken"])
    expect([yield* ids(service, { operation: route }), yield* ids(service, { operation: "GET" })]).toEqual([[2], []])
    yield* service.cancelAll()
  })

  test(
    "names the call's span",
    function* (service) {
      const span = yield* service.run(Effect.currentSpan, { description: "GET /users/7", operation: "GET /users/:id" })
      expect(span.name).toBe("GET /users/:id")
    },
    { spans: true }
  )
})

test("largestGroups gives the first of the groups, the older of two equals first, and counts the rest", function* (service) {
  // The older pair is the later one to be complete.
  for (const operation of ["x", "a", "b", "b", "y", "a", "c", "c", "c", "z"]) {
    yield* service.start(Effect.never, { operation })
  }
  const all = yield* service.groups("operation")
  expect(all.map(({ key, running }) => key + running)).toEqual(["c3", "a2", "b2", "x1", "y1", "z1"])
  for (const limit of [0, 2, 3, 4, 6, 7]) {
    const expected = { groups: all.slice(0, limit), omitted: all.slice(limit).length }
    expect(yield* TransactionService.largestGroups("operation", limit)).toEqual(expected)
  }
  expect(yield* service.largestGroups("operation", 1, { operation: "b" })).toEqual({ groups: [all[2]], omitted: 0 })
  expect(yield* illegalArgument(service.largestGroups("operation", -1))).toContain("limit is -1")
  yield* service.cancelAll()
})

test("groups are largest first, with the stopping calls and the oldest age", function* (service) {
  yield* service.start(Effect.never, { operation: "stream", labels: { tenant: "a" } })
  yield* TestClock.adjust(100)
  yield* service.start(slowToStop(500), { operation: "query", labels: { tenant: "a" } })
  yield* TestClock.adjust(20)
  yield* Effect.replicateEffect(service.start(Effect.never, { operation: "query" }), 3)
  yield* service.cancel(2)
  expect(yield* service.groups("operation")).toEqual([
    { key: "query", running: 3, stopping: 1, oldest: Duration.millis(20) },
    { key: "stream", running: 1, stopping: 0, oldest: Duration.millis(120) }
  ])
  expect(yield* TransactionService.groups({ label: "tenant" }, { operation: "query" })).toMatchObject([
    { key: undefined, running: 3 },
    { key: "a", running: 0, stopping: 1 }
  ])
  expect(yield* service.groups({ label: "constructor" })).toMatchObject([{ key: undefined }])
  expect(yield* illegalArgument(service.groups("tenant" as any))).toContain('by is "tenant"')
  yield* service.cancelAll()
  yield* TestClock.adjust(500)
})

test("a call knows the trace that it was made in, and a filter takes that trace", function* (service) {
  const inTrace = Effect.withSpan(Effect.all([Effect.currentSpan, service.start(Effect.never)]), "request")
  const [[{ traceId }]] = [yield* inTrace, yield* inTrace]
  expect((yield* service.run(current)).traceId).toBeUndefined()
  expect(yield* service.list({ traceId })).toMatchObject([{ id: 1, traceId }])
  expect([yield* service.cancelWhere({ traceId }), yield* service.cancelAll()]).toEqual([1, 1])
})

describe("openSpans", () => {
  const attributes = { "db.query.text": "SELECT $1", "url.full": "https://host/?key=secret" }
  const work = Effect.withSpan(
    Effect.all([Effect.withSpan(Effect.void, "done"), Effect.withSpan(Effect.never, "sql", { attributes })], {
      concurrency: 2
    }),
    "Users.load"
  )
  const open = [{ name: "Users.load" }, { name: "sql", statement: "SELECT $1" }]

  test(
    "lists what the work and its children wait on, with no attribute but the statement, and a timeout keeps it",
    function* (service) {
      const { options, outcomes } = recorder()
      yield* caller(Effect.withSpan(service.run(service.run(work), { ...options, timeout: 100 }), "outside"))
      expect((yield* service.list()).map(({ openSpans }) => openSpans)).toEqual([open, open])
      yield* TestClock.adjust(100)
      expect([outcomes[0].transaction.openSpans, (yield* service.recent)[0].transaction.openSpans]).toEqual([
        open,
        open
      ])
    },
    { openSpans: true }
  )

  test("is off by default, and then the work has the caller's own tracer", function* (service) {
    const [tracer, call] = yield* service.run(Effect.all([Effect.tracer, current]))
    expect(tracer).toBe(yield* Effect.tracer)
    expect(call).not.toHaveProperty("openSpans")
  })
})

describe("a filter", () => {
  test("reads text in the forms that people type", function* (service) {
    yield* service.start(Effect.never, { description: "GET /caf%C3%A9/a%2Fb", labels: { city: "Zürich" } })
    yield* service.start(Effect.never, { description: "GET /Orders/100%" })
    const found = [
      [{ description: "café" }, [1]],
      [{ description: "caf%C3%A9" }, [1]],
      [{ description: "café".normalize("NFD") }, [1]],
      [{ description: "a/b" }, []],
      [{ labels: { city: "Zürich".normalize("NFD") } }, [1]],
      [{ labels: { city: "Zurich" } }, []],
      [{ description: "orders" }, []],
      [{ description: "orders/100%", ignoreCase: true }, [2]],
      [{ id: 2 }, [2]],
      [{ id: [1, 2, 9] }, [1, 2]],
      [{ id: [] }, []]
    ]
    for (const [filter, expected] of found)
      expect(yield* ids(service, filter), JSON.stringify(filter)).toEqual(expected)
    expect(yield* illegalArgument(service.cancelWhere({ ignoreCase: true }))).toContain("names nothing")
    yield* service.cancelAll()
  })

  test("brings the descendants of the calls that it lists, if asked", function* (service) {
    yield* caller(service.run(service.run(service.run(Effect.never)), { operation: "request" }))
    yield* caller(service.run(service.run(Effect.never), { operation: "request" }))
    expect(yield* ids(service, { operation: "request" }, { limit: 1, descendants: true })).toEqual([1, 2, 3])
    yield* service.cancelAll()
  })
})

describe("recent", () => {
  test("keeps a timeout through a flood of refusals", function* (service) {
    yield* service.start(Effect.never, { timeout: 10 })
    yield* TestClock.adjust(10)
    yield* service.drain(0)
    yield* Effect.replicateEffect(Effect.flip(service.run(Effect.void)), 500)
    const recent = yield* service.recent
    expect([recent.length, recent[0].reason, recent[99].transaction.id]).toEqual([100, "Deadline", 501])
  })

  test("cuts long text and long lists, and says so", function* (service) {
    const labels = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`key${n}`, "😀".repeat(10_000)]))
    yield* service.start(Effect.never, { description: `${"x".repeat(20_000)}end`, labels })
    yield* service.start(Effect.never, { description: "short" })
    expect([yield* service.cancelWhere({ description: "end" }), yield* service.cancelAll()]).toEqual([1, 1])
    yield* idle
    const [long, short] = yield* service.recent
    expect(long.transaction.description).toBe(`${"x".repeat(1999)}…`)
    expect(long.transaction.labels).toMatchObject({ key0: `${"😀".repeat(999)}…`, "…": "901 more" })
    expect(Object.keys(long.transaction.labels)).toHaveLength(100)
    expect([long.cut, short.cut]).toEqual([true, undefined])
  })
})
