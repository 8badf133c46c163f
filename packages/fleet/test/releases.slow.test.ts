import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { fleetMember } from "../../../support/fleetMember.js"
import { redisServer } from "../../../support/redisServer.js"
import {
  ACME,
  BLOCK,
  eventually,
  hasRedis,
  instancesOf,
  joined,
  PATIENT,
  refusals,
  runningIs,
  test,
  valuesOf
} from "./harness.js"

/** A member of this release, which sorts first, and one of release 0.1. Each has a call for two users. */
const pair = Effect.gen(function* () {
  const { url } = yield* redisServer()
  const old = yield* fleetMember({ url, instance: "old", build: "0.1", replyTimeout: PATIENT })
  // Waiting for this timeout would fail the test.
  const present = yield* joined(url, { instance: "new", replyTimeout: "1 hour" })
  for (const { hang } of [old, present]) {
    for (const user of ["1", "2"]) yield* hang({ description: "job", operation: "jobs", labels: { user } })
  }
  yield* runningIs(present.fleet, [2, 2], 500)
  return { old, ...present }
})

describe.skipIf(!hasRedis)("beside a member of release 0.1", () => {
  for (const asker of ["old", "new"]) {
    test(`the ${asker} member lists and cancels the calls of both`, function* (logs) {
      const { fleet, hang, old } = yield* pair
      const ask = (operation, ...args) =>
        asker === "old" ? old.ask(operation, ...args) : args.length > 0 ? fleet[operation](...args) : fleet[operation]

      const call = { id: 2, description: "job", labels: { user: "2" }, state: "running" }
      const listing = { total: 1, transactions: [call] }
      expect(valuesOf(yield* ask("list", { labels: { user: "2" } }))).toMatchObject([listing, listing])
      expect(valuesOf(yield* ask("cancelWhere", { labels: { user: "2" } }, { details: "stop" }))).toEqual([1, 1])
      yield* eventually(old.outcomes, (all) => expect(all).toMatchObject([{ labels: { user: "2" }, details: "stop" }]))
      expect(valuesOf(yield* ask("recent"))).toMatchObject([[{ id: 2 }], [{ id: 2 }]])
      for (const { instance } of [old, fleet]) expect(yield* ask("cancel", instance, 1)).toBe(true)

      yield* Effect.all([old.hang(), hang()])
      yield* runningIs(fleet, [1, 1], 500)
      expect(valuesOf(yield* ask("cancelAll", {}))).toEqual([1, 1])
      const counts = { value: { running: 0, cancelled: 3 } }
      expect(yield* ask("stats")).toMatchObject({ answers: [counts, counts], unreachable: [] })
      expect([logs, yield* old.output]).toEqual([[], ""])
    })
  }

  test("it is named as outdated, at once, for each question that it cannot answer, and cancels nothing", function* () {
    const { fleet, old } = yield* pair
    const conditions = [
      { operation: "other" },
      { traceId: "other" },
      { id: 99 },
      { description: "X", ignoreCase: true }
    ]
    for (const question of [
      fleet.groups("operation"),
      ...conditions.map((condition) => fleet.list(condition)),
      ...conditions.map((condition) => fleet.cancelWhere({ labels: { user: "1" }, ...condition }))
    ]) {
      const answers = yield* question
      expect(answers).toMatchObject({ unreachable: [], outdated: [old.instance] })
      expect(instancesOf(answers)).toEqual([fleet.instance])
    }
    expect(yield* fleet.get(old.instance, 1)).toEqual({ answers: [], unreachable: [], outdated: [old.instance] })
    yield* runningIs(fleet, [2, 2])
    expect(yield* old.output).toBe("")
  })

  test("it can be asked alone, for descendants, and for its latest", function* () {
    const { fleet, old } = yield* pair
    const { instance } = old
    expect(valuesOf(yield* fleet.list({}, { instance, descendants: true }))).toMatchObject([{ total: 2 }])
    expect(valuesOf(yield* fleet.cancelAll({ instance }))).toEqual([2])
    expect(valuesOf(yield* fleet.latest({ limit: 1 }))).toMatchObject([[], [{ id: 2 }]])
  })

  test("it is asked for 1,000 calls at most, and its answer says how many more there were", function* () {
    const { fleet, hang, old } = yield* pair
    yield* Effect.all([old.hang({}, 1100), Effect.replicateEffect(hang(), 1100)])
    const { answers } = yield* fleet.list({}, { limit: Infinity })
    expect(answers.map(({ omitted, value }) => [value.total, value.transactions.length, omitted])).toEqual([
      [1102, 1102, undefined],
      [1102, 1000, 102]
    ])
  })
})

for (const build of ["0.1", "0.2"] as const) {
  describe.skipIf(!hasRedis)(`a member of release ${build}`, () => {
    test("is named as outdated, at once, for limits, timings and a filter on recent, and works on", function* (logs) {
      const { url } = yield* redisServer()
      const old = yield* fleetMember({ url, instance: "old", build, replyTimeout: PATIENT })
      const present = yield* joined(url, { instance: "new", replyTimeout: "1 hour" })
      const { fleet } = present
      yield* old.hang({ description: "job" })
      yield* runningIs(fleet, [0, 1], 500)
      expect(valuesOf(yield* fleet.cancelAll())).toEqual([0, 1])
      const gaps = { unreachable: [], outdated: [old.instance] }

      const { id, ...rest } = yield* fleet.addLimit(BLOCK, "1 hour")
      expect([rest, yield* refusals(present, old)]).toEqual([gaps, ["flood", null]])
      expect(yield* fleet.limits).toMatchObject({ limits: [{ id, instances: [fleet.instance] }], ...gaps })
      expect(yield* fleet.limitsOf(old.instance)).toEqual({ limits: [], ...gaps })
      expect(yield* fleet.removeLimit(id)).toEqual({ removed: true, ...gaps })
      expect(yield* fleet.removeLimit("unknown")).toEqual({ removed: false, ...gaps })
      expect(yield* fleet.timings("minute")).toMatchObject({ timings: [{ refused: 1, succeeded: 0 }], ...gaps })
      expect(yield* fleet.latest({ filter: ACME })).toMatchObject({ answers: [{ value: [ACME] }], ...gaps })

      const unfiltered = yield* fleet.latest({ filter: { labels: {}, description: "", ignoreCase: true } })
      expect(valuesOf(unfiltered)).toMatchObject([[{ limit: "flood" }], [{ description: "job" }]])
      expect(valuesOf(yield* old.ask("recent"))).toMatchObject([[{ reason: "Overloaded" }], [{ description: "job" }]])
      expect([logs, yield* old.output]).toEqual([[], ""])
    })
  })
}

describe.skipIf(!hasRedis)("members on Effect 3, on Effect 4 and of both releases", () => {
  test("share one fleet, in which each can list and cancel for all", function* () {
    const { url } = yield* redisServer()
    const members = yield* Effect.forEach(["0.1", "0.2", 3, 4] as const, (build) =>
      fleetMember({ url, instance: String(build), build, replyTimeout: PATIENT })
    )
    for (const { hang } of members) for (const { instance } of members) yield* hang({ labels: { by: instance } })

    for (const { ask, instance } of members) {
      const filter = { labels: { by: instance } }
      yield* eventually(ask("list", { ...filter, olderThan: 500 }), (list: any) =>
        expect(valuesOf(list).map(({ total }) => total)).toEqual([1, 1, 1, 1])
      )
      expect(valuesOf(yield* ask("cancelWhere", filter, { details: { by: instance } }))).toEqual([1, 1, 1, 1])
    }
    for (const { outcomes, output } of members) {
      const expected = members.map(({ instance }) => ({ labels: { by: instance }, details: { by: instance } }))
      yield* eventually(outcomes, (all) => expect(all).toMatchObject(expected))
      expect(yield* output).toBe("")
    }

    const [old, , on3, on4] = members
    for (const { hang } of members) yield* hang({ operation: "jobs" })
    for (const { ask } of [on3, on4]) {
      const groups = { value: [{ key: "jobs", running: 1 }] }
      expect(yield* ask("groups", "operation")).toMatchObject({
        answers: [groups, groups, groups],
        outdated: [old.instance]
      })
    }
  })
})
