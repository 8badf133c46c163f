import { TransactionService } from "@effect-inflight/core"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import {
  ACME,
  BLOCK,
  client,
  command,
  defectOf,
  eventually,
  hasRedis,
  joined,
  LIMITS,
  logged,
  refusals,
  ROSTER,
  soonRefuse,
  storedIn,
  test,
  withLogin
} from "./harness.js"
import { proxyTo } from "./proxy.js"

const HOUR = 3_600_000

const two = (url: string) => Effect.forEach(["a", "b"], (instance) => joined(url, { instance }))

const soonStores = (url: string, entries: Array<object>) =>
  eventually(storedIn(url), (stored) => expect(stored).toMatchObject(entries))

/** Puts an entry in Redis as a member would. */
const store = (url: string, entry: object) => {
  const endsAt = Date.now() + HOUR
  return command(url, "ZADD", LIMITS, endsAt, JSON.stringify({ v: 1, endsAt, ...entry }))
}

describe.skipIf(!hasRedis)("an added limit", () => {
  test("holds on every member when it returns, is counted over them all, and any member can remove it", function* () {
    const [a, b] = yield* two((yield* redisServer()).url)
    for (const { hang } of [a, b, b]) yield* hang(ACME)
    const { id } = yield* a.fleet.addLimit(BLOCK, "1 hour")
    expect(yield* refusals(a, b)).toEqual(["flood", "flood"])
    const instances = [a.fleet.instance, b.fleet.instance]
    expect((yield* b.fleet.limits).limits).toMatchObject([{ id, running: 3, refused: 2, instances }])
    expect((yield* a.fleet.limitsOf(b.fleet.instance)).limits).toMatchObject([{ id, running: 2, refused: 1 }])

    expect(yield* b.fleet.removeLimit(id)).toEqual({ removed: true, unreachable: [] })
    expect(yield* refusals(a, b)).toEqual([null, null])
    expect(yield* a.fleet.removeLimit(id)).toEqual({ removed: false, unreachable: [] })
  })

  test("holds on a member by the time that it has joined, with the time left, after all others have gone", function* () {
    const { url } = yield* redisServer()
    const first = yield* joined(url)
    const { id } = yield* first.fleet.addLimit(BLOCK, "1 hour")
    yield* eventually(first.fleet.limits, ({ limits }) => expect(limits[0].remaining).toBeLessThan(HOUR - 500))
    yield* first.close

    const next = yield* joined(url)
    expect(yield* refusals(next)).toEqual(["flood"])
    const { limits } = yield* next.fleet.limits
    expect([limits[0].id, limits[0].remaining < HOUR - 400]).toEqual([id, true])
  })

  test("does not reach another namespace or database", function* () {
    const { url } = yield* redisServer()
    yield* (yield* joined(url)).fleet.addLimit(BLOCK, "1 hour")
    expect(yield* refusals(yield* joined(`${url}/1`), yield* joined(url, { namespace: "b" }))).toEqual([null, null])
  })

  test("reaches a member that was cut off, and so does its removal", function* () {
    const { port, url } = yield* redisServer()
    const proxy = yield* proxyTo(port)
    const [{ fleet }, distant] = [yield* joined(url, { replyTimeout: "2 seconds" }), yield* joined(proxy.url)]
    proxy.become("cut")
    const { id, unreachable } = yield* fleet.addLimit(BLOCK, "1 hour")
    expect([unreachable.includes(distant.fleet.instance), yield* refusals(distant)]).toEqual([true, [null]])
    proxy.become("open")
    yield* soonRefuse("flood", distant)

    proxy.become("cut")
    yield* fleet.removeLimit(id)
    expect(yield* refusals(distant)).toEqual(["flood"])
    proxy.become("open")
    yield* soonRefuse(null, distant)
    yield* soonStores(url, [{ id, removed: true }])
  })

  test("is incomplete while a member has no room, and reaches that member once it has", function* (logs) {
    const [a, b] = yield* two((yield* redisServer()).url)
    const [own] = yield* Effect.replicateEffect(b.service.addLimit({ name: "own", max: 9 }, "1 hour"), 100)
    expect(yield* a.fleet.addLimit(BLOCK, "1 hour")).toMatchObject({ unreachable: [], incomplete: true })
    expect(yield* refusals(a, b)).toEqual(["flood", null])
    yield* b.service.removeLimit(own.id)
    yield* soonRefuse("flood", b)
    yield* logged(logs, "cannot apply a limit")
  })

  test("leaves a service that outlives its fleet, where nobody could remove it", function* () {
    const { url } = yield* redisServer()
    const { context, fleet, service } = yield* joined(url)
    yield* fleet.addLimit(BLOCK, "1 hour")
    const both = yield* Effect.provide(TransactionService.limits, RedisFleet.layer({ url })).pipe(
      Effect.provide(context),
      (limits) => eventually(limits, (all: any) => expect(all.length).toBeGreaterThan(1))
    )
    expect(yield* service.limits).toHaveLength(both.length)
    yield* eventually(service.limits, (all) => expect(all).toMatchObject([{ id: both[0].id }]))
  })
})

describe.skipIf(!hasRedis)("the limits of layers and of code", () => {
  test("the same one in two layers is one row, and one that code added is its instance's", function* () {
    const { url } = yield* redisServer()
    const [a, b, c] = yield* Effect.forEach(Object.entries({ a: 5, b: 5, c: 6 }), ([instance, max]) =>
      joined(url, { instance }, { limits: [{ name: "declared", max }] })
    )
    for (const { service } of [b, c]) yield* service.addLimit(BLOCK, "1 hour")
    const { limits } = yield* a.fleet.limits
    expect(limits.map(({ instances, max }) => [max, instances.length])).toEqual([
      [5, 2],
      [6, 1],
      [0, 1],
      [0, 1]
    ])
    const ofB = limits.find(({ instances }) => instances[0] === b.fleet.instance)
    expect(yield* a.fleet.removeLimit(ofB.id)).toEqual({ removed: true, unreachable: [] })
    expect(yield* refusals(b, c)).toEqual([null, "flood"])
  })
})

describe.skipIf(!hasRedis)("what Redis stores", () => {
  test("is version 1 as written here, and a tombstone takes its limit's place", function* () {
    const { url } = yield* redisServer()
    const { fleet } = yield* joined(url)
    const { id } = yield* fleet.addLimit(BLOCK, "1 hour")
    const endsAt = Number(yield* command(url, "ZRANGE", LIMITS, 0, 0, "WITHSCORES").pipe(Effect.map((all) => all[1])))
    expect(yield* storedIn(url)).toEqual([{ v: 1, id, endsAt, duration: HOUR, limit: BLOCK }])
    yield* fleet.removeLimit(id)
    expect(yield* storedIn(url)).toEqual([{ v: 1, id, endsAt, removed: true }])
  })

  test("goes at the limit's own end, be it a limit or a tombstone", function* () {
    const { url } = yield* redisServer()
    const { fleet } = yield* joined(url)
    const [{ id }] = yield* Effect.replicateEffect(fleet.addLimit(BLOCK, "2 seconds"), 2)
    yield* fleet.removeLimit(id)
    yield* eventually(command(url, "KEYS", "*"), (keys) => expect(keys).toEqual([ROSTER]))
  })

  test("is left alone, and never applied in part, where a member does not know its version or a condition", function* (logs) {
    const { url } = yield* redisServer()
    const entry = { duration: HOUR, limit: BLOCK }
    yield* store(url, { ...entry, id: "newer", v: 2 })
    yield* store(url, { ...entry, id: "narrower", limit: { ...BLOCK, filter: { ...ACME, secret: "x" } } })
    yield* store(url, { ...entry, id: "known", later: true, limit: { name: "known", max: 3 } })
    yield* command(url, "ZADD", LIMITS, Date.now() + HOUR, "secret")

    const { fleet } = yield* joined(url)
    expect((yield* fleet.limits).limits).toMatchObject([{ id: "known" }])
    yield* fleet.addLimit(BLOCK, "1 hour")
    expect(yield* command(url, "ZCARD", LIMITS)).toBe(5)
    expect(logs).toEqual([expect.stringContaining("ignored a stored limit"), expect.stringContaining("cannot apply")])
    expect(logs.join()).not.toContain("secret")
  })

  test("is bounded: a limit has 16 KiB, and there are 1,000 with the tombstones", function* () {
    const { url } = yield* redisServer()
    const { fleet, service } = yield* joined(url)
    const large = { ...BLOCK, filter: { description: "x".repeat(160 * 1024) } }
    expect((yield* defectOf(fleet.addLimit(large, "1 hour"))).message).toContain("limit is over the limit of 16 KiB")

    const endsAt = Date.now() + HOUR
    const tombstones = Array.from({ length: 999 }, (_, n) => ({ v: 1, id: String(n), endsAt, removed: true }))
    yield* command(url, "ZADD", LIMITS, ...tombstones.flatMap((entry) => [endsAt, JSON.stringify(entry)]))
    const { id } = yield* fleet.addLimit(BLOCK, "1 hour")
    expect((yield* defectOf(fleet.addLimit(BLOCK, "1 hour"))).message).toContain("1000 limits have been added")
    expect((yield* fleet.removeLimit(id)).removed).toBe(true)
    expect(yield* service.limits).toEqual([])
  })
})

describe.skipIf(!hasRedis)("when Redis loses the limits", () => {
  test("members write them back, tombstones too, and tell a member that joined meanwhile", function* () {
    const { url } = yield* redisServer()
    const [{ fleet }] = yield* two(url)
    const [removed, kept] = [yield* fleet.addLimit(BLOCK, "1 hour"), yield* fleet.addLimit(BLOCK, "2 hours")]
    yield* fleet.removeLimit(removed.id)
    const [watcher, heard] = [yield* client(url), [] as Array<any>]
    yield* Effect.promise(() => watcher.pSubscribe("*:all", (text) => heard.push(JSON.parse(text).prefer)))
    yield* command(url, "FLUSHALL")
    const late = yield* joined(url)
    yield* soonStores(url, [
      { id: removed.id, removed: true },
      { id: kept.id, limit: BLOCK }
    ])
    yield* eventually(Effect.void, () => expect(heard.map((request) => request?.entries?.length)).toContain(2))
    yield* eventually(fleet.limitsOf(late.fleet.instance), ({ limits }) =>
      expect(limits).toMatchObject([{ id: kept.id }])
    )
  })

  test("a member that missed a removal cannot bring the limit back", function* () {
    const redis = yield* redisServer()
    const proxy = yield* proxyTo(redis.port)
    const [near, distant] = [yield* joined(redis.url, { replyTimeout: "2 seconds" }), yield* joined(proxy.url)]
    const { id } = yield* near.fleet.addLimit(BLOCK, "1 hour")
    yield* soonRefuse("flood", distant)
    proxy.become("cut")
    yield* near.fleet.removeLimit(id)

    yield* redis.stop
    proxy.become("open")
    yield* redisServer({ port: redis.port })
    yield* soonRefuse(null, distant)
    yield* soonStores(redis.url, [{ id, removed: true }])
    expect(yield* refusals(near, yield* joined(redis.url))).toEqual([null, null])
  })
})

describe.skipIf(!hasRedis)("when Redis is down", () => {
  test("limits hold and end by themselves, and a change that failed is never made", function* () {
    const redis = yield* redisServer()
    const [a, b] = yield* two(redis.url)
    const { id } = yield* a.fleet.addLimit(BLOCK, "1 hour")
    yield* a.fleet.addLimit({ name: "brief", max: 1 }, "2 seconds")
    yield* redis.stop
    for (const change of [a.fleet.removeLimit(id), a.fleet.addLimit({ name: "failed", max: 1 }, "1 hour")])
      expect(yield* Effect.flip(change)).toMatchObject({ reason: "Unavailable" })
    for (const { service } of [a, b])
      yield* eventually(service.limits, (all) => expect(all).toMatchObject([{ name: "flood" }]))

    yield* redisServer({ port: redis.port })
    yield* soonStores(redis.url, [{ id, limit: BLOCK }])
    expect(yield* refusals(a, b)).toEqual(["flood", "flood"])
  })
})

describe.skipIf(!hasRedis)("when Redis refuses to write", () => {
  for (const [refusal, setting] of [
    ["OOM", "maxmemory"],
    ["NOREPLICAS", "min-replicas-to-write"]
  ]) {
    test(`with ${refusal}, changes apply and are incomplete, reach a new member, and are stored later`, function* (logs) {
      const { url } = yield* redisServer()
      const [a, b] = yield* two(url)
      const old = yield* a.fleet.addLimit({ ...BLOCK, name: "old" }, "1 hour")
      yield* command(url, "CONFIG", "SET", setting, 1)
      const { id, ...gaps } = yield* a.fleet.addLimit(BLOCK, "2 hours")
      expect(gaps).toEqual({ unreachable: [], incomplete: true })
      expect(yield* b.fleet.removeLimit(old.id)).toEqual({ removed: true, unreachable: [], incomplete: true })
      expect(yield* refusals(a, b)).toEqual(["flood", "flood"])
      // A Redis that is full still deletes.
      expect(yield* storedIn(url)).toMatchObject(refusal === "OOM" ? [] : [{ id: old.id, limit: { name: "old" } }])
      yield* soonRefuse("flood", yield* joined(url))
      expect(logs.join()).toContain(`cannot keep its limits in Redis: ${refusal}`)

      yield* command(url, "CONFIG", "SET", setting, 0)
      yield* soonStores(url, [
        { id: old.id, removed: true },
        { id, limit: BLOCK }
      ])
    })
  }

  test("a member that returns with a limit which Redis lacks tells those that joined before it", function* () {
    const { port, url } = yield* redisServer()
    const proxy = yield* proxyTo(port)
    yield* command(url, "CONFIG", "SET", "maxmemory", 1)
    yield* (yield* joined(proxy.url)).fleet.addLimit(BLOCK, "1 hour")
    proxy.become("cut")
    const other = yield* joined(url, { replyTimeout: "2 seconds" })
    expect(yield* refusals(other)).toEqual([null])
    proxy.become("open")
    yield* soonRefuse("flood", other)
  })

  test("under an ACL that allows the roster's key alone, members stay, and a limit reaches them", function* (logs) {
    const { url } = yield* redisServer()
    yield* command(url, "ACL", "SETUSER", "narrow", "on", ">pw", `~${ROSTER}`, "&*", "+@all")
    const [a, b] = yield* two(withLogin(url, "narrow:pw"))
    expect(yield* a.fleet.addLimit(BLOCK, "1 hour")).toMatchObject({ unreachable: [], incomplete: true })
    expect(yield* refusals(a, b)).toEqual(["flood", "flood"])
    expect(yield* b.fleet.stats).not.toHaveProperty("incomplete")
    expect(logs).toEqual(Array(2).fill(expect.stringContaining("cannot keep its limits in Redis: NOPERM")))
  })
})
