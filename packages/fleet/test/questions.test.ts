import { Fleet } from "@effect-inflight/fleet"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { testClock } from "../../../support/testClock.js"
import {
  defectOf,
  eventually,
  hasRedis,
  implementations,
  instancesOf,
  joined,
  runningIs,
  test,
  valuesOf
} from "./harness.js"

const idsOf = (list) => valuesOf(list).flatMap(({ transactions }) => transactions.map(({ id }) => id))

for (const [name, make] of Object.entries(implementations)) {
  describe.skipIf(name === "redis" && !hasRedis)(name, () => {
    test("groups counts calls by operation or label, largest first, with the oldest age in milliseconds", function* () {
      const { context, hang, service } = yield* make()
      const [clock, release] = [yield* testClock, yield* Effect.makeLatch()]
      yield* Effect.withClock(hang({ operation: "stream", labels: { tenant: "a" } }), clock)
      yield* clock.adjust(1000)
      yield* Effect.withClock(hang({ operation: "query" }), clock)
      const stuck = service.start(Effect.uninterruptible(release.await), { operation: "query" })
      yield* (yield* Effect.withClock(stuck, clock)).cancel()
      yield* clock.adjust(200)

      const groups = (by, filter?) => Effect.map(Effect.provide(Fleet.groups(by, filter), context), valuesOf)
      const [query, stream] = [
        { running: 1, stopping: 1, oldest: 200 },
        { running: 1, stopping: 0, oldest: 1200 }
      ]
      expect(yield* groups("operation")).toStrictEqual([
        [
          { key: "query", ...query },
          { key: "stream", ...stream }
        ]
      ])
      expect(yield* groups({ label: "tenant" })).toStrictEqual([[query, { key: "a", ...stream }]])
      expect(yield* groups("operation", { labels: { tenant: "a" } })).toStrictEqual([[{ key: "stream", ...stream }]])
      yield* release.open
    })

    test("groups gives the 100 largest, and says how many more there are", function* () {
      const { fleet, hang } = yield* make()
      for (let n = 0; n < 130; n++) yield* hang({ operation: `kind ${n}` })
      yield* hang({ operation: "kind 129" })
      const [{ omitted, value }] = (yield* fleet.groups("operation")).answers
      expect([value.length, omitted, value[0].key]).toEqual([100, 30, "kind 129"])
    })

    test("a call shows its operation, its trace id and the spans that it has open", function* () {
      const { fleet, service } = yield* make({}, { openSpans: true })
      const attributes = { "db.query.text": "select 1", "url.full": "secret" }
      const work = Effect.never.pipe(Effect.withSpan("sql.execute", { attributes }), Effect.withSpan("Users.load"))
      const { traceId } = yield* Effect.withSpan(
        Effect.andThen(service.start(work, { operation: "GET /users/:id" }), Effect.currentSpan),
        "request"
      )
      const openSpans = [{ name: "Users.load" }, { name: "sql.execute", statement: "select 1" }]
      const shown = { operation: "GET /users/:id", traceId, openSpans }
      yield* eventually(fleet.list(), (list) => expect(valuesOf(list)[0].transactions).toMatchObject([shown]))
      yield* service.cancelAll()
      const recent = yield* fleet.recent
      expect(valuesOf(recent)).toMatchObject([[shown]])
      expect(JSON.stringify(recent)).not.toContain("secret")
    })

    test("list and cancelWhere take an id, an operation, a trace id and ignoreCase", function* () {
      const { fleet, hang } = yield* make()
      yield* hang({ description: "GET /Orders/1", operation: "GET /Orders/:id" })
      yield* hang({ description: "GET /orders" })
      const { traceId } = yield* Effect.withSpan(Effect.andThen(hang(), Effect.currentSpan), "request")
      const ids = (filter) => Effect.map(fleet.list(filter), idsOf)
      expect(yield* ids({ id: 2 })).toEqual([2])
      expect(yield* ids({ id: [3, 1, 99] })).toEqual([1, 3])
      expect(yield* ids({ id: [] })).toEqual([])
      expect(yield* ids({ operation: "GET /Orders/:id" })).toEqual([1])
      expect(yield* ids({ operation: "GET /Orders" })).toEqual([])
      expect(yield* ids({ traceId })).toEqual([3])
      expect(yield* ids({ description: "orders" })).toEqual([2])
      expect(yield* ids({ description: "orders", ignoreCase: true })).toEqual([1, 2])
      yield* runningIs(fleet, [3], 500)
      expect(valuesOf(yield* fleet.cancelWhere({ traceId }))).toEqual([1])
      expect(valuesOf(yield* fleet.cancelWhere({ operation: "GET /Orders/:id" }))).toEqual([1])
      expect(yield* ids({})).toEqual([2])
    })

    test("descendants adds the families of the listed calls, and total counts the matches alone", function* () {
      const { fleet, hang, service } = yield* make()
      for (const count of [3, 6]) {
        yield* service.start(service.run(service.run(Effect.never)), { operation: "export" })
        yield* runningIs(fleet, [count])
      }
      yield* hang()
      const list = yield* fleet.list({ operation: "export" }, { descendants: true, limit: 1 })
      expect([valuesOf(list)[0].total, idsOf(list)]).toEqual([2, [1, 2, 3]])
      expect(idsOf(yield* fleet.list({ operation: "export" }))).toEqual([1, 4])
    })

    test("get finds a running or a recent call, and null for any other", function* () {
      const { fleet, hang } = yield* make()
      yield* hang()
      yield* (yield* hang()).cancel()
      const get = (id) => Effect.map(fleet.get(fleet.instance, id), valuesOf)
      expect(yield* get(1)).toMatchObject([{ id: 1, state: "running" }])
      expect(yield* get(2)).toMatchObject([{ id: 2, state: "cancelled", reason: "Requested" }])
      for (const id of [3, 0, -1, 1.5, NaN]) expect(yield* get(id)).toEqual([null])
    })

    test("latest gives the newest of recent", function* () {
      const { fleet, hang } = yield* make()
      for (let n = 0; n < 3; n++) yield* (yield* hang()).cancel()
      expect(valuesOf(yield* fleet.latest({ limit: 2 }))).toMatchObject([[{ id: 2 }, { id: 3 }]])
      expect(valuesOf(yield* fleet.latest({ limit: 0 }))).toEqual([[]])
      expect(yield* fleet.latest()).toEqual(yield* fleet.recent)
    })

    test("latest keeps a timeout before a flood of refusals, and counts what it leaves out", function* () {
      const { fleet, hang, service } = yield* make({}, { maxInFlight: 1 })
      yield* Effect.ignore(service.run(Effect.never, { timeout: 1 }))
      yield* eventually(service.stats, ({ stopping }) => expect(stopping).toBe(0))
      yield* hang()
      for (let n = 0; n < 10; n++) yield* Effect.ignore(service.run(Effect.void))
      expect((yield* fleet.latest({ limit: 2 })).answers).toMatchObject([
        { value: [{ reason: "Deadline" }, { id: 12, reason: "Overloaded" }], omitted: 9 }
      ])
    })

    test("latest keeps a cancel that was asked for before a flood of hang-ups, and those before refusals", function* () {
      const { fleet, hang, service } = yield* make(
        {},
        { limits: [{ name: "none", max: 0, filter: { operation: "x" } }] }
      )
      yield* (yield* hang()).cancel()
      for (let n = 0; n < 60; n++) yield* (yield* hang()).cancel({ reason: "ConnectionLost" })
      yield* Effect.ignore(service.run(Effect.void, { operation: "x" }))
      expect(valuesOf(yield* fleet.latest({ limit: 2 }))).toMatchObject([[{ reason: "Requested" }, { id: 61 }]])
    })

    test("latest applies its filter before its limit", function* () {
      const { context, fleet, hang } = yield* make()
      for (const user of ["1", "1", "1", "2", "2"])
        yield* (yield* hang({ description: "Café", labels: { user } })).cancel()
      const ids = (filter) =>
        Effect.map(Effect.provide(Fleet.latest({ filter, limit: 2 }), context), ({ answers: [answer] }: any) => [
          answer.value.map(({ id }) => id),
          answer.omitted
        ])
      expect(yield* ids({ labels: { user: "1" } })).toEqual([[2, 3], 1])
      expect(yield* ids({ description: "CAFÉ", ignoreCase: true, id: [1, 4] })).toEqual([[1, 4], undefined])
      expect(yield* ids({ olderThan: "1 hour" })).toEqual([[], undefined])
      expect(yield* fleet.latest({ filter: {} })).toEqual(yield* fleet.recent)
    })

    test("a call that timed out names the child that it was waiting on", function* () {
      const { fleet, service } = yield* make()
      const clock = yield* testClock
      const child = service.run(Effect.never, { description: "SELECT 1", operation: "SELECT" })
      const call = yield* Effect.withClock(service.start(child, { timeout: 300 }), clock)
      yield* runningIs(fleet, [2])
      yield* clock.adjust(300)
      yield* call.await
      const waitingOn = { id: 2, description: "SELECT 1", operation: "SELECT", elapsed: 300 }
      expect(valuesOf(yield* fleet.latest({ filter: { id: 1 } }))).toMatchObject([[{ waitingOn }]])
      expect(valuesOf(yield* fleet.get(fleet.instance, 1))).toMatchObject([{ waitingOn }])
    })

    test("stats says when a drain has begun", function* () {
      const { fleet, hang, service } = yield* make()
      yield* hang()
      expect(valuesOf(yield* fleet.stats)[0]).not.toHaveProperty("draining")
      yield* Effect.forkScoped(service.drain("1 hour"))
      yield* eventually(fleet.stats, (stats) => expect(valuesOf(stats)).toMatchObject([{ draining: true }]))
      yield* service.cancelAll()
    })

    test("a question for an unknown instance has no answer and cancels nothing", function* () {
      const { fleet, hang, service } = yield* make()
      yield* hang({ description: "job" })
      for (const instance of ["another", ""]) {
        for (const question of [
          fleet.list({}, { instance }),
          fleet.groups("operation", {}, { instance }),
          fleet.get(instance, 1),
          fleet.latest({ instance }),
          fleet.cancelWhere({ description: "job" }, { instance }),
          fleet.cancelAll({ instance })
        ]) {
          expect(yield* question).toStrictEqual({ answers: [], unreachable: [] })
        }
      }
      expect((yield* service.stats).running).toBe(1)
    })

    test("a bad grouping, instance or limit is a defect that names it, and nothing is cancelled", function* () {
      const { fleet, hang, service } = yield* make()
      yield* hang()
      for (const [bad, names] of [
        [fleet.groups("tenant"), "by"],
        [fleet.groups("operation", { operations: "x" }), '"operations"'],
        [fleet.cancelWhere({ ignoreCase: true }), "names nothing"],
        [fleet.cancelAll({ instance: null }), "instance"],
        [fleet.list({}, { instance: 7 }), "instance"],
        [fleet.get(undefined, 1), "instance"],
        [fleet.latest({ filter: { label: {} } }), '"label"'],
        [fleet.latest({ limit: -1 }), "limit"]
      ]) {
        expect((yield* defectOf(bad)).message).toContain(names)
      }
      expect((yield* service.stats).running).toBe(1)
    })
  })
}

describe.skipIf(!hasRedis)("among several members", () => {
  test("a question for one instance reaches that one alone", function* () {
    const { url } = yield* redisServer()
    const [a, b] = [yield* joined(url, { instance: "a" }), yield* joined(url, { instance: "b" })]
    for (const { hang } of [a, b]) for (const description of ["export", "import"]) yield* hang({ description })
    yield* runningIs(a.fleet, [2, 2], 500)
    const { instance } = b.fleet
    expect(instancesOf(yield* a.fleet.list({}, { instance }))).toEqual([instance])
    expect(instancesOf(yield* a.fleet.groups("operation", {}, { instance }))).toEqual([instance])
    expect(valuesOf(yield* a.fleet.cancelWhere({ description: "export" }, { instance }))).toEqual([1])
    expect(valuesOf(yield* a.fleet.cancelAll({ instance }))).toEqual([1])
    yield* runningIs(a.fleet, [2, 0])
  })
})
