import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import {
  client,
  command,
  eventually,
  hasRedis,
  instancesOf,
  joined,
  logged,
  replica,
  ROSTER,
  runningIs,
  test,
  valuesOf
} from "./harness.js"

/** Two members with a call each. */
const two = (url: string) =>
  Effect.gen(function* () {
    const [a, b] = [yield* joined(url, { instance: "a" }), yield* joined(url, { instance: "b" })]
    for (const { hang } of [a, b]) yield* hang()
    yield* runningIs(a.fleet, [1, 1], 500)
    return [a.fleet, b.fleet]
  })

const fill = (url: string, policy: string) => command(url, "CONFIG", "SET", "maxmemory-policy", policy, "maxmemory", 1)

describe.skipIf(!hasRedis)("when Redis evicts", () => {
  test("the policy of managed Redis, volatile-lru, does not take the roster", function* () {
    const { url } = yield* redisServer()
    yield* two(url)
    yield* command(url, "SET", "cached", "x", "EX", 1000)
    yield* fill(url, "volatile-lru")
    yield* eventually(command(url, "KEYS", "*"), (keys) => expect(keys).toEqual([ROSTER]))
  })

  test("without a roster, questions and cancels still reach every member", function* () {
    const { url } = yield* redisServer()
    const [a, b] = yield* two(url)
    yield* fill(url, "allkeys-lru")
    yield* eventually(command(url, "EXISTS", ROSTER), (count) => expect(count).toBe(0))
    expect(instancesOf(yield* a.stats)).toEqual([a.instance, b.instance])
    expect(yield* a.cancel(b.instance, 1)).toBe(true)
    expect(valuesOf(yield* b.cancelAll())).toEqual([1, 0])
  })

  test("without a roster, a silent member makes the answer incomplete, and a cancel of its call fails", function* () {
    const { url } = yield* redisServer()
    const sleeper = yield* replica(url, "a")
    const { fleet } = yield* joined(url, { instance: "operator", replyTimeout: 500 })
    yield* runningIs(fleet, [0, 0])
    sleeper.child.kill("SIGSTOP")
    yield* eventually(Effect.andThen(command(url, "ZREM", ROSTER, sleeper.instance), fleet.stats), (stats) =>
      expect(stats).toMatchObject({ answers: [{ instance: fleet.instance }], unreachable: [], incomplete: true })
    )
    yield* eventually(Effect.flip(fleet.cancel(sleeper.instance, 1)), ({ reason }) =>
      expect(reason).toBe("Unreachable")
    )
  })

  test("answers are incomplete until the roster has been written again, since one may not be listening", function* () {
    const { url } = yield* redisServer()
    const [a] = yield* two(url)
    yield* command(url, "DEL", ROSTER)
    expect((yield* a.stats).incomplete).toBe(true)
    expect(yield* Effect.flip(a.cancel("not listening", 1))).toMatchObject({ reason: "Unreachable" })
    yield* eventually(a.stats, (stats) => expect(stats).not.toHaveProperty("incomplete"))
    expect(yield* a.cancel("not listening", 1)).toBe(false)
  })
})

describe.skipIf(!hasRedis)("when Redis refuses to write", () => {
  for (const [refusal, setting] of [
    ["OOM", "maxmemory"],
    ["NOREPLICAS", "min-replicas-to-write"]
  ]) {
    test(`with ${refusal}, members stay, a new one joins, and cancels go out`, function* (logs) {
      const { url } = yield* redisServer()
      const [a, b] = yield* two(url)
      yield* command(url, "CONFIG", "SET", setting, 1)
      const { fleet, hang } = yield* joined(url, { instance: "c" })
      yield* hang()
      yield* logged(logs, `will not write: ${refusal}`, 3)

      yield* runningIs(a, [1, 1, 1], 500)
      expect(yield* a.cancel(fleet.instance, 1)).toBe(true)
      expect(valuesOf(yield* fleet.cancelAll())).toEqual([1, 1, 0])
      expect(logs).toHaveLength(3)

      yield* command(url, "CONFIG", "SET", setting, 0)
      yield* eventually(b.stats, (stats) => expect(stats).not.toHaveProperty("incomplete"))
    })
  }
})

describe.skipIf(!hasRedis)("a tool that watches every channel", () => {
  test("is not waited for", function* () {
    const { url } = yield* redisServer()
    const [{ fleet }, tool] = [yield* joined(url, { replyTimeout: "1 hour" }), yield* client(url)]
    yield* Effect.promise(() => tool.pSubscribe("*", () => {}))
    expect(yield* fleet.stats).not.toHaveProperty("incomplete")
    expect(yield* fleet.cancel("another", 1)).toBe(false)
  })
})
