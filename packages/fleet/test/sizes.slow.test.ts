import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { fleetMember } from "../../../support/fleetMember.js"
import { redisServer } from "../../../support/redisServer.js"
import { command, defectOf, hasRedis, implementations, joined, PATIENT, runningIs, test, valuesOf } from "./harness.js"

const KiB = 1024
const MiB = 1024 * KiB

const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value))

const labels = (count: number, value: string) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, value]))

const nested = (depth: number) => Array.from({ length: depth }).reduce((inner) => [inner], 0)

for (const [name, make] of Object.entries(implementations)) {
  describe.skipIf(name === "redis" && !hasRedis)(`the text of a call, ${name}`, () => {
    const listed = (call) =>
      Effect.gen(function* () {
        const { fleet, hang } = yield* make()
        yield* hang(call)
        return valuesOf(yield* fleet.list())[0].transactions[0]
      })

    test("at the limits is whole", function* () {
      const call = { description: "d".repeat(2000), labels: labels(100, "v") }
      const summary = yield* listed(call)
      expect(summary).toMatchObject(call)
      expect(summary).not.toHaveProperty("cut")
    })

    test("past a limit is cut and marked, between whole characters", function* () {
      expect(yield* listed({ description: "😀".repeat(10_000) })).toMatchObject({
        description: `${"😀".repeat(999)}…`,
        cut: true
      })
      const many = yield* listed({ labels: labels(1000, "v") })
      expect([Object.keys(many.labels).length, many.cut]).toEqual([100, true])
      const long = yield* listed({ labels: labels(100, "v".repeat(2000)) })
      expect([Object.entries(long.labels).flat().join("").length, long.cut]).toEqual([20_000, true])
    })

    test("is matched whole by filters, and get has more of it", function* () {
      const { fleet, hang } = yield* make()
      const start = "x".repeat(20_000)
      for (const end of ["one", "two"]) yield* hang({ description: start + end, labels: { query: start + end } })
      expect(valuesOf(yield* fleet.list({ description: "two" }))).toMatchObject([{ transactions: [{ id: 2 }] }])
      expect(valuesOf(yield* fleet.get(fleet.instance, 2))).toMatchObject([{ description: `${start}two` }])
      const group = { key: `${"x".repeat(1999)}…`, running: 1, cut: true }
      expect(valuesOf(yield* fleet.groups({ label: "query" }))).toMatchObject([[group, group]])
      yield* runningIs(fleet, [2], 500)
      expect(valuesOf(yield* fleet.cancelWhere({ labels: { query: `${start}one` } }))).toEqual([1])
      expect(valuesOf(yield* fleet.recent)).toMatchObject([[{ id: 1, description: `${"x".repeat(1999)}…` }]])
    })
  })
}

describe.skipIf(!hasRedis)("at ten times each limit, with 128 MiB of heap", () => {
  /** Members in processes of their own, and a check that Redis dropped none of them. */
  const capped = (count: number) =>
    Effect.gen(function* () {
      const { url } = yield* redisServer()
      const members = yield* Effect.replicateEffect(
        fleetMember({ url, instance: "capped", heapMiB: 128, replyTimeout: PATIENT }),
        count
      )
      const noneWasDropped = Effect.gen(function* () {
        for (const { ask, output } of members) {
          expect((yield* ask<any>("stats")).answers).toHaveLength(count)
          expect(yield* output).toBe("")
        }
        // Each member connected once, and so did this question.
        expect(yield* command(url, "INFO", "stats")).toContain(`total_connections_received:${count + 1}\r\n`)
      })
      return { members, noneWasDropped }
    })

  test("a list is cut to 2 MiB and keeps its total, while an unrelated cancel goes through", function* () {
    const { members, noneWasDropped } = yield* capped(2)
    const [asker, busy] = members
    yield* busy.hang({ labels: labels(10, "q".repeat(20_000)) }, 1100)
    yield* asker.hang()
    const list = asker.ask<any>("list", {}, { limit: 1_000_000, instance: busy.instance })
    const [lists, cancelled] = yield* Effect.all(
      [Effect.replicateEffect(list, 20, { concurrency: "unbounded" }), busy.ask("cancel", asker.instance, 1)],
      { concurrency: 2 }
    )
    expect(cancelled).toBe(true)
    for (const { answers } of lists) {
      const [{ omitted, value }] = answers
      expect([value.total, value.transactions.length + omitted]).toEqual([1100, 1100])
      expect(bytesOf(value.transactions)).toBeGreaterThan(1.9 * MiB)
      expect(bytesOf(value.transactions)).toBeLessThanOrEqual(2 * MiB)
    }
    yield* noneWasDropped
  })

  test("get, groups and recent fit in one answer, though JSON takes six bytes for each character", function* () {
    const { members, noneWasDropped } = yield* capped(1)
    const [{ ask, hang, instance }] = members
    const text = "\u0001".repeat(1_000_000)
    yield* hang({ description: text, labels: { a: text, b: text } })
    yield* hang({ labels: labels(10_000, "v") })
    yield* hang({ labels: labels(10, text.slice(0, 20_000)) }, 100)

    const [long] = valuesOf(yield* ask("get", instance, 1))
    expect([long.description.length, long.cut]).toEqual([100_000, true])
    expect(Object.keys(valuesOf(yield* ask("get", instance, 2))[0].labels)).toHaveLength(1000)
    const groups = yield* ask("groups", "operation")
    yield* ask("cancelAll")
    for (const answer of [long, groups, yield* ask("recent")]) expect(bytesOf(answer)).toBeLessThan(2 * MiB + KiB)
    yield* noneWasDropped
  })

  test("details and filters are refused with the limit, and nothing is cancelled", function* () {
    const { members, noneWasDropped } = yield* capped(2)
    const [{ ask, hang }] = members
    yield* hang({ description: "job" })
    const large = "x".repeat(2560 * KiB)
    for (const [question, limit] of [
      [ask("cancelAll", { details: large }), "FleetError: Nothing was cancelled: details is over the limit of 256 KiB"],
      [ask("cancelAll", { details: nested(640) }), "details is nested deeper than the limit of 64 levels"],
      [ask("cancelWhere", { description: large }), "filter is over the limit of 256 KiB"],
      [ask("groups", { label: large }), "by is over the limit of 256 KiB"],
      [ask("cancel", large, 1), "instance is over the limit of 256 KiB"]
    ]) {
      expect((yield* defectOf(question)).message).toContain(limit)
    }
    expect(valuesOf(yield* ask("stats")).map(({ cancelled }) => cancelled)).toEqual([0, 0])
    yield* noneWasDropped
  })

  test("a burst of 160 cancels, each with the largest details, is paced", function* () {
    const { members, noneWasDropped } = yield* capped(2)
    const cancel = members[0].ask("cancelAll", { details: "x".repeat(255 * KiB) })
    const all = yield* Effect.replicateEffect(cancel, 160, { concurrency: "unbounded" })
    expect(all.map(valuesOf)).toEqual(Array(160).fill([0, 0]))
    yield* noneWasDropped
  })
})

describe.skipIf(!hasRedis)("over Redis", () => {
  test("a limit of thousands is met when the calls fit, and what does not fit is counted", function* () {
    const { fleet, hang } = yield* implementations.redis()
    for (let n = 0; n < 4500; n++)
      yield* hang({ description: n < 4100 ? "" : "d".repeat(2000), labels: labels(n < 4100 ? 0 : 5, "v".repeat(2000)) })
    const sizes = (limit) =>
      Effect.map(fleet.list({}, { limit }), ({ answers: [{ omitted, value }] }: any) => [
        value.transactions.length,
        omitted
      ])
    for (const limit of [1000, 1001, 4050]) expect(yield* sizes(limit)).toEqual([limit, undefined])
    const [sent, omitted] = yield* sizes(Infinity)
    expect([sent > 4100, sent + omitted]).toEqual([true, 4500])
  })

  test("the members of a large fleet share 10 MiB", function* () {
    const { url } = yield* redisServer()
    const members = yield* Effect.replicateEffect(joined(url), 20)
    const call = { labels: labels(9, "v".repeat(2000)) }
    for (const { hang } of members) yield* Effect.replicateEffect(hang(call), 120)
    const list = yield* members[0].fleet.list()
    expect(list.answers.map(({ omitted, value }) => value.transactions.length + omitted)).toEqual(Array(20).fill(120))
    expect(bytesOf(list) / MiB).toBeCloseTo(10, 0)
  })

  test("details at the limits arrive whole", function* () {
    const { fleet, hang } = yield* implementations.redis()
    for (const details of ["x".repeat(256 * KiB - 2), nested(64)]) {
      const call = yield* hang()
      expect(yield* fleet.cancel(fleet.instance, call.id, { details })).toBe(true)
      expect((yield* Effect.flip(call.join)).details).toEqual(details)
    }
  })

  test("details past them are refused, however far past", function* () {
    const { fleet } = yield* implementations.redis()
    const endless = Array.from({ length: 60 }).reduce((inner) => [inner, inner], 0)
    for (const [details, limit] of [
      ["x".repeat(256 * KiB - 1), "256 KiB"],
      ["é".repeat(200 * KiB), "256 KiB"],
      ["x".repeat(40 * MiB), "256 KiB"],
      [endless, "256 KiB"],
      [nested(65), "64 levels"],
      [nested(100_000), "64 levels"]
    ]) {
      const error = yield* Effect.flip(fleet.cancelAll({ details }))
      expect([error.reason, error.message]).toEqual(["InvalidDetails", expect.stringContaining(limit)])
    }
  })
})
