// What holds for limits in both kinds of Fleet.
import { Fleet } from "@effect-inflight/fleet"
import { describe, expect } from "@effect/vitest"
import { Cause, Effect } from "effect"
import { testClock } from "../../../support/testClock.js"
import { ACME, BLOCK, defectOf, hasRedis, implementations, refusals, soonRefuse, test, valuesOf } from "./harness.js"

const HOUR = 3_600_000

for (const [name, make] of Object.entries(implementations)) {
  describe.skipIf(name === "redis" && !hasRedis)(name, () => {
    test("an added limit counts what runs, refuses what is over, and is listed until it is removed", function* () {
      const { context, fleet, hang, refusalOf } = yield* make()
      const limit = { name: "ticket 4711", max: 1, filter: ACME, per: "operation" } as const
      yield* hang({ ...ACME, operation: "report" })
      const added = yield* Effect.provide(Fleet.addLimit(limit, "1 hour"), context)
      expect(added).toStrictEqual({ id: expect.stringMatching(/^[0-9a-f]{16}$/), unreachable: [] })
      expect(yield* refusalOf({ ...ACME, operation: "report" })).toBe("ticket 4711")
      expect(yield* refusalOf({ ...ACME, operation: "search" })).toBe(null)
      expect(valuesOf(yield* fleet.recent)).toMatchObject([[{ reason: "Overloaded", limit: "ticket 4711" }]])

      const counts = { remaining: expect.closeTo(HOUR, -5), running: 1, refused: 1, instances: [fleet.instance] }
      for (const limits of [Fleet.limits, Fleet.limitsOf(fleet.instance)]) {
        const listed = yield* Effect.provide(limits, context)
        expect(listed).toStrictEqual({ limits: [{ id: added.id, ...limit, ...counts }], unreachable: [] })
      }
      expect(yield* fleet.limitsOf("another")).toEqual({ limits: [], unreachable: [] })

      expect(yield* Effect.provide(Fleet.removeLimit(added.id), context)).toEqual({ removed: true, unreachable: [] })
      expect(yield* refusalOf({ ...ACME, operation: "report" })).toBe(null)
      expect((yield* fleet.limits).limits).toEqual([])
      for (const id of [added.id, "unknown", ""]) expect((yield* fleet.removeLimit(id)).removed).toBe(false)
    })

    test("the layer's limits come first and stay, and one that code added to the service can be removed", function* () {
      const { fleet, service } = yield* make({}, { limits: [{ name: "declared", max: 5, per: { label: "host" } }] })
      yield* service.addLimit({ name: "in code", max: 9 }, "1 hour")
      yield* fleet.addLimit(BLOCK, "2 hours")
      const { limits } = yield* fleet.limits
      expect(limits).toMatchObject([{ name: "declared", remaining: null }, { name: "flood" }, { name: "in code" }])
      for (const { id, name } of limits) expect((yield* fleet.removeLimit(id)).removed).toBe(name !== "declared")
      expect(yield* service.limits).toMatchObject([{ name: "declared" }])
    })

    test("a limit ends by itself, and is then not there to remove", function* () {
      const member = yield* make()
      const { id } = yield* member.fleet.addLimit(BLOCK, 50)
      yield* soonRefuse(null, member)
      expect((yield* member.fleet.limits).limits).toEqual([])
      expect((yield* member.fleet.removeLimit(id)).removed).toBe(false)
    })

    test("a limit is kept as it was given: a getter counts, and a later change does not", function* () {
      const { fleet, refusalOf } = yield* make()
      const labels = { tenant: "acme" }
      class OfTenant {
        operation = "report"
        get labels() {
          return labels
        }
      }
      yield* fleet.addLimit({ ...BLOCK, filter: new OfTenant() }, "1 hour")
      labels.tenant = "other"
      expect(yield* refusalOf({ operation: "report", labels })).toBe(null)
      expect(yield* refusalOf({ operation: "report", ...ACME })).toBe("flood")
    })

    test("a bad limit, duration or id is a defect that names it, and nothing is limited", function* () {
      const { fleet, service } = yield* make()
      for (const [bad, names] of [
        [fleet.addLimit({ ...BLOCK, name: "" }, "1 hour"), "limit.name"],
        [fleet.addLimit({ ...BLOCK, max: 1.5 }, "1 hour"), "limit.max"],
        [fleet.addLimit({ ...BLOCK, per: "tenant" }, "1 hour"), "limit.per"],
        [fleet.addLimit({ ...BLOCK, filter: {} }, "1 hour"), "names nothing"],
        [fleet.addLimit({ ...BLOCK, filter: { ...ACME, olderThan: 5 } }, "1 hour"), "olderThan"],
        [fleet.addLimit({ ...BLOCK, filter: { labels: { tenant: undefined } } }, "1 hour"), '"tenant"'],
        [fleet.addLimit({ name: "slip", max: 1, filters: ACME }, "1 hour"), "filters"],
        [fleet.addLimit(undefined, "1 hour"), "limit"],
        ...[0, -1, "25 hours", Infinity, "soon", undefined].map((time) => [fleet.addLimit(BLOCK, time), "duration"]),
        [fleet.removeLimit(undefined), "id is undefined"],
        [fleet.limitsOf(undefined), "instance is undefined"]
      ]) {
        const defect = yield* defectOf(bad)
        expect([Cause.isIllegalArgumentException(defect), defect.message]).toEqual([
          true,
          expect.stringContaining(names)
        ])
      }
      expect(yield* service.limits).toEqual([])
    })

    test("the 101st is refused, until one is removed", function* () {
      const { fleet } = yield* make()
      const [{ id }] = yield* Effect.replicateEffect(fleet.addLimit(BLOCK, "1 hour"), 100)
      expect((yield* defectOf(fleet.addLimit(BLOCK, "1 hour"))).message).toContain("100 limits have been added")
      yield* fleet.removeLimit(id)
      yield* fleet.addLimit(BLOCK, "1 hour")
      expect((yield* fleet.limits).limits).toHaveLength(100)
    })
  })
}

describe("under a test's clock", () => {
  const blockForAnHour = (make) =>
    Effect.gen(function* () {
      const [member, clock] = [yield* make(), yield* testClock]
      yield* Effect.withClock(Effect.uninterruptible(member.fleet.addLimit(BLOCK, "1 hour")), clock)
      yield* clock.adjust(HOUR - 1)
      const before = yield* refusals(member)
      yield* clock.adjust(1)
      return [...before, ...(yield* refusals(member))]
    })

  test("a local fleet's limit ends by that clock", function* () {
    expect(yield* blockForAnHour(implementations.local)).toEqual(["flood", null])
  })

  describe.skipIf(!hasRedis)("over Redis", () => {
    test("a limit keeps real time, as the other members do", function* () {
      expect(yield* blockForAnHour(implementations.redis)).toEqual(["flood", "flood"])
    })
  })
})
