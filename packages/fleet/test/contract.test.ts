import { Fleet } from "@effect-inflight/fleet"
import { describe, expect } from "@effect/vitest"
import { Cause, Effect } from "effect"
import { testClock } from "../../../support/testClock.js"
import { eventually, hasRedis, implementations, test, valuesOf } from "./harness.js"

for (const [name, make] of Object.entries(implementations)) {
  describe.skipIf(name === "redis" && !hasRedis)(name, () => {
    test("a given name gets a new suffix each time", function* () {
      const [a, b] = [yield* make({ instance: "api" }), yield* make({ instance: "api" })]
      expect(a.fleet.instance).toMatch(/^api-[0-9a-f]{8}$/)
      expect(a.fleet.instance).not.toBe(b.fleet.instance)
    })

    test("list gives calls as JSON, oldest first, without their requests", function* () {
      const { fleet, hang, service } = yield* make()
      const clock = yield* testClock
      const options = { description: "parent", labels: { user: "42" }, request: "secret", timeout: 5000 }
      yield* Effect.withClock(service.start(service.run(Effect.never), options), clock)
      yield* clock.adjust(1200)
      yield* Effect.withClock(hang(), clock)

      const call = { startedAt: "1970-01-01T00:00:00.000Z", elapsed: 1200, remaining: 3800, labels: { user: "42" } }
      const transactions = [
        { ...call, id: 1, description: "parent", state: "running" },
        { ...call, id: 2, parentId: 1, state: "running" },
        { id: 3, startedAt: "1970-01-01T00:00:01.200Z", elapsed: 0, remaining: null, labels: {}, state: "running" }
      ]
      expect(yield* fleet.list()).toStrictEqual({
        answers: [{ instance: fleet.instance, value: { total: 3, transactions } }],
        unreachable: []
      })
    })

    test("list shows stopping work until it ends", function* () {
      const { fleet, service } = yield* make()
      const release = yield* Effect.makeLatch()
      const call = yield* service.start(Effect.uninterruptible(release.await))
      yield* call.cancel()
      expect(valuesOf(yield* fleet.list())).toMatchObject([
        { total: 1, stopping: 1, transactions: [{ id: 1, state: "stopping" }] }
      ])
      yield* release.open
      yield* eventually(fleet.list(), (list) => expect(valuesOf(list)).toEqual([{ total: 0, transactions: [] }]))
    })

    test("list keeps the oldest 500, or limit, and counts all that match", function* () {
      const { fleet, hang } = yield* make()
      for (let n = 1; n <= 502; n++) yield* hang({ description: `job ${n}`, labels: { odd: String(n % 2) } })
      const ids = (filter?, options?) =>
        Effect.map(fleet.list(filter, options), (list: any) => {
          const [{ total, transactions }] = valuesOf(list)
          return [total, transactions.map(({ id }) => id)]
        })
      expect(yield* ids()).toEqual([502, Array.from({ length: 500 }, (_, index) => index + 1)])
      expect((yield* ids({}, { limit: Infinity }))[1]).toHaveLength(502)
      expect(yield* ids({ labels: { odd: "0" } }, { limit: 2 })).toEqual([251, [2, 4]])
      expect(yield* ids({ description: "job 50" })).toEqual([4, [50, 500, 501, 502]])
      expect(yield* ids({}, { limit: 0 })).toEqual([502, []])
      expect(yield* ids({ olderThan: "1 hour" })).toEqual([0, []])
      expect(yield* ids({ olderThan: Infinity })).toEqual([0, []])
    })

    test("recent keeps the last 100 timeouts and cancellations, with reasons and without details", function* () {
      const { fleet, hang, service } = yield* make()
      for (let n = 0; n < 120; n++) yield* hang()
      yield* service.cancelAll({ details: "secret" })
      yield* Effect.ignore(service.run(Effect.never, { timeout: 1 }))
      yield* service.run(Effect.void)
      yield* Effect.ignore(service.run(Effect.fail("no")))

      const [recent] = valuesOf(yield* fleet.recent)
      expect(recent).toHaveLength(100)
      expect(recent[0]).toMatchObject({ id: 22, state: "cancelled", reason: "Requested" })
      expect(recent[99]).toMatchObject({ id: 121, state: "timedOut", reason: "Deadline" })
      expect(JSON.stringify(recent)).not.toContain("secret")
      expect(valuesOf(yield* fleet.stats)).toEqual([
        { running: 0, stopping: 0, succeeded: 1, failed: 1, timedOut: 1, cancelled: 120 }
      ])
    })

    test("a burst of successes does not push a cancellation out of recent", function* () {
      const { fleet, hang, service } = yield* make()
      const gate = yield* Effect.makeLatch()
      const controller = new AbortController()
      yield* service.start(Effect.map(gate.await, () => controller.abort()))
      yield* hang({ signal: controller.signal, description: "the one" })
      for (let n = 0; n < 10_000; n++) yield* service.start(gate.await)
      yield* gate.open
      yield* eventually(service.stats, (stats: any) => expect(stats.running).toBe(0))
      expect(valuesOf(yield* fleet.recent)).toMatchObject([[{ description: "the one" }]])
    })

    test("cancel reaches one call with its reason and details, once", function* () {
      const { fleet, hang } = yield* make()
      const call = yield* hang()
      expect(yield* fleet.cancel("another", call.id)).toBe(false)
      expect(yield* fleet.cancel(fleet.instance, 99)).toBe(false)
      const options = { reason: "ConnectionLost", details: { by: ["ops", 1, null] } }
      expect(yield* fleet.cancel(fleet.instance, call.id, options)).toBe(true)
      expect(yield* Effect.flip(call.join)).toMatchObject({ _tag: "Cancelled", ...options })
      expect(yield* fleet.cancel(fleet.instance, call.id)).toBe(false)
    })

    test("cancelWhere counts children and spares the rest; cancelAll takes those", function* () {
      const { context, hang, service } = yield* make()
      yield* service.start(service.run(Effect.never), { description: "export" })
      yield* hang({ description: "import" })
      const where = Fleet.cancelWhere({ description: "export" })
      yield* eventually(Effect.provide(Fleet.list({ olderThan: 500 }), context), (list) =>
        expect(valuesOf(list)[0].total).toBe(3)
      )
      expect(valuesOf(yield* Effect.provide(where, context))).toEqual([2])
      expect(valuesOf(yield* Effect.provide(Fleet.cancelAll(), context))).toEqual([1])
    })

    test("a condition that is a getter counts like any other", function* () {
      const { fleet, hang } = yield* make()
      for (const user of ["1", "2"]) yield* hang({ description: "job", labels: { user } })
      class OfUser {
        description = "job"
        get labels() {
          return { user: "1" }
        }
      }
      yield* eventually(fleet.list({ olderThan: 500 }), (list) => expect(valuesOf(list)[0].total).toBe(2))
      expect(valuesOf(yield* fleet.cancelWhere(new OfUser()))).toEqual([1])
    })

    test("a bad filter or option is a defect, and nothing is cancelled", function* () {
      const { fleet, hang, service } = yield* make()
      yield* hang()
      for (const [bad, names] of [
        [fleet.cancelWhere({}), "names nothing"],
        [fleet.cancelWhere({ label: { a: "b" } }), '"label"'],
        [fleet.cancelWhere({ labels: { user: undefined } }), '"user"'],
        [fleet.cancelWhere({ labels: { ["__proto__"]: "x" }, olderThan: 0 }), "__proto__"],
        [fleet.cancelWhere({ olderThan: -1 }), "olderThan"],
        [fleet.cancelAll({ reason: "Shutdown" }), "reason"],
        [fleet.list({ olderThan: NaN }), "olderThan"],
        [fleet.list({}, { limit: "5" }), "limit"],
        [fleet.list({}, { limit: -1 }), "limit"]
      ]) {
        const defect: any = Cause.squash(yield* Effect.flip(Effect.sandbox(bad)))
        expect(Cause.isIllegalArgumentException(defect)).toBe(true)
        expect(defect.message).toContain(names)
      }
      expect((yield* service.stats).running).toBe(1)
    })

    test("it answers a finalizer, and under a clock that stands still", function* () {
      const { fleet } = yield* make()
      const stats = yield* Effect.withClock(Effect.uninterruptible(fleet.stats), yield* testClock)
      expect(valuesOf(stats)).toMatchObject([{ running: 0 }])
    })
  })
}
