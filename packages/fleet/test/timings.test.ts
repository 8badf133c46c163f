import { Fleet } from "@effect-inflight/fleet"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { testClock } from "../../../support/testClock.js"
import { fitTimings } from "../src/internal/timings.js"
import { defectOf, hasRedis, implementations, joined, test } from "./harness.js"

/** Makes calls that take these numbers of milliseconds. */
const take = ({ service }, times: Array<number>, options: object) =>
  Effect.gen(function* () {
    const clock = yield* testClock
    yield* clock.adjust(Date.now())
    const start = (time: number) => Effect.withClock(service.start(Effect.sleep(time), options), clock)
    const calls: Array<any> = yield* Effect.forEach(times, start)
    yield* clock.adjust(Math.max(...times))
    for (const call of calls) yield* call.await
  })

const near = (exact: number) => ({ asymmetricMatch: (value: number) => Math.abs(value / exact - 1) <= 0.05 })

for (const [name, make] of Object.entries(implementations)) {
  describe.skipIf(name === "redis" && !hasRedis)(name, () => {
    test("timings are JSON in milliseconds, largest total first, with a row for calls without an operation", function* () {
      const member = yield* make()
      yield* take(member, [100, 200, 5000], { operation: "report", timeout: 1000 })
      yield* take(member, [2000], { description: "report 17" })

      const result = yield* Effect.provide(Fleet.timings("hour"), member.context)
      expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result)
      const report = { succeeded: 2, timedOut: 1, total: 1300, p50: near(200), max: 1000, timeout: 1000 }
      expect(result).toMatchObject({ timings: [{ total: 2000 }, { operation: "report", ...report }], unreachable: [] })
      expect(result.timings[0]).not.toHaveProperty("operation")
      expect(yield* member.fleet.timings("hour", { instance: "another" })).toEqual({ timings: [], unreachable: [] })
    })

    test("another window is a defect", function* () {
      const { fleet } = yield* make()
      for (const window of ["day", undefined])
        expect((yield* defectOf(fleet.timings(window))).message).toContain("window")
    })
  })
}

describe.skipIf(!hasRedis)("over several members", () => {
  test("the percentiles are those of all the calls, and the shortest timeout is shown", function* () {
    const { url } = yield* redisServer()
    const [quick, slow] = [yield* joined(url), yield* joined(url)]
    yield* take(quick, Array(97).fill(10), { operation: "report", timeout: 9000 })
    yield* take(slow, [3000, 4000, 5000], { operation: "report", timeout: 8000 })
    expect((yield* quick.fleet.timings("hour")).timings).toMatchObject([
      { succeeded: 100, total: 12_970, p50: near(10), p95: near(10), p99: near(4000), max: 5000, timeout: 8000 }
    ])
    const { timings } = yield* quick.fleet.timings("hour", { instance: slow.fleet.instance })
    expect(timings).toMatchObject([{ succeeded: 3, p50: near(4000) }])
  })
})

describe("an answer that has little room", () => {
  test("keeps the largest rows, and counts the calls of the rest in the shared row", function* () {
    const member = yield* implementations.local()
    for (let n = 1; n <= 100; n++) yield* take(member, [n], { operation: `${n} ${"x".repeat(400)}` })
    const rows = yield* member.service.timings("hour")
    const { omitted, value } = fitTimings(rows, 20_000)
    expect(JSON.stringify(value).length).toBeLessThanOrEqual(20_000)
    expect(value[0].total).toBe(Duration.toMillis(rows[0].total))
    expect(value.at(-1)).toMatchObject({ succeeded: omitted, max: omitted })
    expect(value.length - 1 + omitted).toBe(100)
  })
})
