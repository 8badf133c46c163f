import { TransactionService } from "@effect-inflight/core"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect } from "@effect/vitest"
import { Context, Effect, Layer } from "effect"
import { once } from "node:events"
import { fleetMember } from "../../../support/fleetMember.js"
import { redisServer } from "../../../support/redisServer.js"
import { eventually, hasRedis, instancesOf, joined, runningIs, test, valuesOf } from "./harness.js"

const isAlone = (fleet) =>
  eventually(fleet.stats, (stats) =>
    expect(stats).toEqual({ answers: [expect.objectContaining({ instance: fleet.instance })], unreachable: [] })
  )

describe.skipIf(!hasRedis)("a member that closes while it has work", () => {
  for (const [how, stop] of Object.entries({
    "closes its layers": (child) => child.disconnect(),
    "gets SIGTERM": (child) => child.kill("SIGTERM")
  })) {
    test(`a worker that ${how} is listed and cancellable until its job ends, and then exits`, function* () {
      const { url } = yield* redisServer()
      const worker = yield* fleetMember({ url, instance: "a", shutdownGrace: "1 hour" })
      const { fleet } = yield* joined(url, { instance: "operator", replyTimeout: "10 seconds" })
      yield* worker.hang({ description: "job" })
      const exited = once(worker.child, "exit")
      stop(worker.child)
      yield* eventually(fleet.stats, (stats) => expect(valuesOf(stats)[0].draining).toBe(true))

      // Longer than a member waits for a drain to begin.
      yield* runningIs(fleet, [1, 0], 6000)
      expect(yield* fleet.cancel(worker.instance, 1)).toBe(true)
      expect(yield* Effect.promise(() => exited)).toEqual([0, null])
      yield* isAlone(fleet)
    })
  }

  test("it is listed while its cancelled work is stopping", function* () {
    const { url } = yield* redisServer()
    const worker = yield* joined(url, { instance: "a" }, { stopTimeout: "1 hour" })
    const { fleet } = yield* joined(url, { instance: "operator", replyTimeout: "2 seconds" })
    const release = yield* Effect.makeLatch()
    yield* worker.service.start(Effect.uninterruptible(release.await))
    yield* Effect.forkScoped(worker.close)
    yield* eventually(fleet.list(), (list) =>
      expect(valuesOf(list)[0].transactions).toMatchObject([{ state: "stopping" }])
    )
    yield* release.open
    yield* isAlone(fleet)
  })

  test("without a grace it is gone as soon as it has closed", function* () {
    const { url } = yield* redisServer()
    // Waiting for this timeout would fail the test.
    const { fleet } = yield* joined(url, { replyTimeout: "1 hour" })
    const worker = yield* joined(url)
    yield* worker.hang()
    yield* worker.close
    expect(instancesOf(yield* fleet.stats)).toEqual([fleet.instance])
  })

  test("it leaves in the end when its service lives on", function* () {
    const { url } = yield* redisServer()
    const { fleet } = yield* joined(url, { replyTimeout: "2 seconds" })
    const context = yield* Layer.build(TransactionService.layer())
    yield* Context.get(context, TransactionService).start(Effect.never)
    yield* Effect.provide(Effect.scoped(Layer.build(RedisFleet.layer({ url }))), context)
    yield* isAlone(fleet)
  })
})
