import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { once } from "node:events"
import { fleetMember } from "../../../support/fleetMember.js"
import { kill, redisServer } from "../../../support/redisServer.js"
import { BLOCK, eventually, hasRedis, joined, PATIENT, refusals, soonRefuse, storedIn, test } from "./harness.js"

/** A process on each major of Effect, which have joined. */
const onBothMajors = (url: string) =>
  Effect.forEach([3, 4] as const, (build) =>
    Effect.tap(fleetMember({ url, instance: `on${build}`, build, replyTimeout: PATIENT }), ({ ask }) =>
      eventually(ask("stats"))
    )
  )

describe.skipIf(!hasRedis)("limits among processes", { timeout: 120_000 }, () => {
  test("a limit survives a restart of Redis, and then of every member, and so does a removal", function* () {
    const redis = yield* redisServer()
    const first = yield* onBothMajors(redis.url)
    const removed = yield* first[0].ask<any>("addLimit", { ...BLOCK, name: "removed" }, "1 hour")
    const { id } = yield* first[1].ask<any>("addLimit", BLOCK, "2 hours")
    expect(yield* refusals(...first)).toEqual(["removed", "removed"])
    expect(yield* first[1].ask("removeLimit", removed.id)).toEqual({ removed: true, unreachable: [] })

    yield* redis.stop
    yield* redisServer({ port: redis.port })
    yield* eventually(storedIn(redis.url), (stored) => expect(stored).toHaveLength(2))
    for (const { child } of first) {
      child.disconnect()
      // A limit keeps no process alive.
      expect(yield* Effect.promise(() => once(child, "exit"))).toEqual([0, null])
    }

    const second = yield* onBothMajors(redis.url)
    expect(yield* refusals(...second)).toEqual(["flood", "flood"])
    for (const { ask } of second) {
      const instances = second.map(({ instance }) => instance)
      expect(yield* ask("limits")).toMatchObject({ limits: [{ id, refused: 2, instances }] })
      expect(yield* ask("timings", "hour")).toMatchObject({ timings: [{ refused: 2 }] })
    }
  })

  test("a frozen member is named, and on waking applies what is still in force", function* () {
    const { url } = yield* redisServer()
    const sleeper = yield* fleetMember({ url, instance: "sleeper" })
    yield* eventually(sleeper.ask("stats"))
    const { fleet } = yield* joined(url, { replyTimeout: "2 seconds" })
    sleeper.child.kill("SIGSTOP")
    const ended = yield* fleet.addLimit({ ...BLOCK, name: "ended" }, 100)
    const removed = yield* fleet.addLimit({ ...BLOCK, name: "removed" }, "1 hour")
    const { id } = yield* fleet.addLimit(BLOCK, "1 hour")
    yield* fleet.removeLimit(removed.id)
    expect(ended.unreachable).toContain(sleeper.instance)

    sleeper.child.kill("SIGCONT")
    yield* soonRefuse("flood", sleeper)
    expect(yield* sleeper.ask("limitsOf", sleeper.instance)).toMatchObject({ limits: [{ id }] })
  })

  test("a limit outlives the killing of the member that added it, and holds on one that drains", function* () {
    const { url } = yield* redisServer()
    const adder = yield* fleetMember({ url, instance: "adder", replyTimeout: PATIENT })
    const { id } = yield* eventually(adder.ask<any>("addLimit", BLOCK, "1 hour"))
    yield* kill(adder.child)

    const worker = yield* fleetMember({ url, instance: "worker", shutdownGrace: "1 hour" })
    const { fleet } = yield* joined(url)
    yield* eventually(worker.ask("statsOf", fleet.instance))
    yield* worker.hang()
    worker.child.kill("SIGTERM")
    yield* eventually(fleet.statsOf(worker.instance), ({ answers }) => expect(answers[0].value.draining).toBe(true))
    expect((yield* fleet.limitsOf(worker.instance)).limits).toMatchObject([{ id }])
  })
})
