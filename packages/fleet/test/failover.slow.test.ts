import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { certificateFor } from "../../../support/certificate.js"
import { fleetMember } from "../../../support/fleetMember.js"
import { freePort, redisServer } from "../../../support/redisServer.js"
import {
  BLOCK,
  command,
  defectOf,
  eventually,
  failure,
  hasRedis,
  joined,
  member,
  refusals,
  ROSTER,
  runningIs,
  soonRefuse,
  test,
  valuesOf,
  withLogin
} from "./harness.js"
import { proxyTo } from "./proxy.js"
import { cluster, sentinelOf, underSentinel, urlOf } from "./topologies.js"

/** Three members, each with a call for two users. */
const three = ({ url, ...options }) =>
  Effect.gen(function* () {
    const members = yield* Effect.replicateEffect(joined(url, { replyTimeout: "2 seconds", ...options }), 3)
    for (const { hang } of members) for (const user of ["1", "2"]) yield* hang({ labels: { user } })
    yield* runningIs(members[0].fleet, [2, 2, 2], 500)
    return members
  })

const allHaveMovedTo = ({ url }) =>
  eventually(command(url, "PUBSUB", "NUMSUB", "inflight:default:0:all"), ([, count]) => expect(count).toBe(3))

for (const [name, topology] of Object.entries({ "in a cluster": cluster, "under Sentinel": underSentinel })) {
  describe.skipIf(!hasRedis)(name, { timeout: 120_000 }, () => {
    test("after the primary is killed, a cancel reaches three members, and the failed one is never sent", function* () {
      const { options, primary, replica } = yield* topology
      const [{ fleet }] = yield* three(options)
      yield* primary.stop
      expect(yield* Effect.flip(fleet.cancelAll())).toMatchObject({ reason: "Unavailable" })

      yield* allHaveMovedTo(replica)
      yield* runningIs(fleet, [2, 2, 2])
      expect(valuesOf(yield* fleet.cancelWhere({ labels: { user: "2" } }))).toEqual([1, 1, 1])
      yield* runningIs(fleet, [1, 1, 1])
    })

    test("members and their limits follow a planned failover, in which the old primary lives on", function* () {
      const { handOver, options, replica } = yield* topology
      const [{ fleet }] = yield* three(options)
      const { id } = yield* fleet.addLimit(BLOCK, "1 hour")
      yield* handOver
      yield* allHaveMovedTo(replica)
      yield* runningIs(fleet, [2, 2, 2])

      const { url, ...rest } = options
      const late = yield* joined(url, rest)
      expect(yield* refusals(late)).toEqual(["flood"])
      yield* fleet.removeLimit(id)
      yield* soonRefuse(null, late)
    })
  })
}

describe.skipIf(!hasRedis)("while the old primary does not know of a planned failover", () => {
  test("a cancel reaches a member that has joined at the new one", function* () {
    const { handOver, options, primary, replica, sentinel } = yield* underSentinel
    const { url, ...rest } = options
    const a = yield* joined(url, { instance: "a", ...rest })
    yield* handOver
    yield* eventually(command(sentinel.url, "SENTINEL", "GET-MASTER-ADDR-BY-NAME", "main"), ([, port]) =>
      expect(Number(port)).toBe(replica.port)
    )
    const b = yield* member(RedisFleet.layer({ instance: "b", ...options }))
    yield* eventually(command(replica.url, "ZRANGE", ROSTER, 0, -1), (all) => expect(all).toContain(b.fleet.instance))
    yield* b.hang({ labels: { user: "1" } })
    expect(valuesOf(yield* a.fleet.cancelWhere({ labels: { user: "1" } }))).toEqual([0, 1])
    expect((yield* command(primary.url, "ROLE"))[0]).toBe("master")
  })

  test("a member that asks nothing follows Sentinel", function* () {
    const [old, next] = [yield* redisServer(), yield* redisServer()]
    const sentinel = yield* sentinelOf(old)
    yield* joined(sentinel.url, { sentinel: { name: "main" } })
    yield* command(sentinel.url, "SENTINEL", "REMOVE", "main")
    yield* command(sentinel.url, "SENTINEL", "MONITOR", "main", "127.0.0.1", next.port, 1)
    yield* eventually(command(next.url, "ZCARD", ROSTER), (count) => expect(count).toBe(1))
  })

  test("answers are whole while any Sentinel can be asked, and incomplete while none can", function* () {
    const primary = yield* redisServer()
    const [first, second] = [yield* sentinelOf(primary), yield* sentinelOf(primary)]
    const { fleet } = yield* joined(urlOf(first, second), { sentinel: { name: "main" }, replyTimeout: "4 seconds" })
    yield* first.stop
    expect(yield* fleet.stats).not.toHaveProperty("incomplete")
    second.process.kill("SIGSTOP")
    expect(yield* fleet.stats).toMatchObject({ answers: [{ instance: fleet.instance }], incomplete: true })
    second.process.kill("SIGCONT")
    yield* eventually(fleet.stats, (stats) => expect(stats).not.toHaveProperty("incomplete"))
    yield* second.stop
    expect(yield* fleet.stats).toMatchObject({ answers: [{ instance: fleet.instance }], incomplete: true })
  })
})

describe.skipIf(!hasRedis)("while the slot of the fleet's keys migrates", { timeout: 120_000 }, () => {
  test("members ask, join and leave, and they move when it has ended", function* (logs) {
    const { options, others, primary, slot } = yield* cluster
    const [target] = others
    const [{ fleet }] = yield* three(options)
    const [from, to] = yield* Effect.forEach([primary, target], ({ url }) => command(url, "CLUSTER", "MYID"))
    yield* command(target.url, "CLUSTER", "SETSLOT", slot, "IMPORTING", from)
    yield* command(primary.url, "CLUSTER", "SETSLOT", slot, "MIGRATING", to)
    yield* command(primary.url, "MIGRATE", "127.0.0.1", target.port, ROSTER, 0, 5000)
    expect(String(yield* defectOf(command(primary.url, "ZCARD", ROSTER)))).toContain("ASK")

    expect(valuesOf(yield* fleet.cancelWhere({ labels: { user: "2" } }))).toEqual([1, 1, 1])
    expect(yield* fleet.addLimit(BLOCK, "1 hour")).toEqual({ id: expect.any(String), unreachable: [] })
    const late = yield* joined(target.url, { instance: "~late" })
    expect(yield* refusals(late)).toEqual(["flood"])
    expect(valuesOf(yield* late.fleet.list()).map(({ total }) => total)).toEqual([1, 1, 1, 0])
    yield* late.close
    yield* runningIs(fleet, [1, 1, 1])
    expect(logs).toEqual([])

    yield* command(target.url, "CLUSTER", "SETSLOT", slot, "NODE", to)
    yield* allHaveMovedTo(target)
    yield* runningIs(fleet, [1, 1, 1])
  })
})

describe.skipIf(!hasRedis)("finding the primary", () => {
  for (const kind of ["node", "Sentinel"]) {
    test(`a first ${kind} that accepts and stays silent is not waited for`, function* (logs) {
      const primary = yield* redisServer()
      const seed = kind === "node" ? primary : yield* sentinelOf(primary)
      const silent = yield* proxyTo(seed.port)
      silent.become("silent")
      // Waiting for the silent one would take 5 s.
      const options = { replyTimeout: "4 seconds", sentinel: kind === "node" ? undefined : { name: "main" } }
      const { fleet } = yield* member(RedisFleet.layer({ url: urlOf(silent, seed), ...options }))
      expect(yield* fleet.stats).toEqual({ answers: [expect.anything()], unreachable: [] })
      yield* eventually(Effect.sync(silent.connections), (count) => expect(count).toBe(0))
      expect(logs).toEqual([])
    })
  }

  test("a primary that is announced by IP may have a certificate for that IP or the seed's name, and no other", function* () {
    const secure = (host: string, server) =>
      Effect.gen(function* () {
        const { cert, certFile, keyFile } = yield* Effect.acquireRelease(
          Effect.promise(() => certificateFor(host)),
          (files) => Effect.sync(files.remove)
        )
        const port = yield* freePort
        yield* server(`tls-port ${port}\ntls-cert-file ${certFile}\ntls-key-file ${keyFile}\ntls-auth-clients no`)
        return { cert, port }
      })
    const primaries = yield* Effect.forEach(["127.0.0.1", "localhost", "127.0.0.2"], (host) =>
      secure(host, (config) => redisServer({ config }))
    )
    const monitors = primaries.map(({ port }, index) => `sentinel monitor p${index} 127.0.0.1 ${port} 1`).join("\n")
    const sentinel = yield* secure("localhost", (config) =>
      redisServer({ args: () => ["--sentinel"], config: `${config}\n${monitors}` })
    )
    const url = `rediss://localhost:${sentinel.port}?family=4`
    const to = (index: number) => ({
      sentinel: { name: `p${index}` },
      tls: { ca: `${sentinel.cert}\n${primaries[index].cert}` }
    })
    for (const index of [0, 1]) yield* joined(url, to(index))
    expect((yield* failure(url, to(2))).message).toContain("does not match")
  })

  test("any node of a cluster leads to one fleet, which a member of release 0.1 can share", function* () {
    const { others, primary, replica } = yield* cluster
    yield* fleetMember({ url: primary.url, instance: "old", build: "0.1" })
    const members = yield* Effect.forEach([replica, ...others], ({ url }) => joined(url))
    for (const { fleet } of members) yield* runningIs(fleet, [0, 0, 0, 0])
    expect((yield* failure(`${primary.url}/1`)).message).toContain("SELECT is not allowed in cluster mode")
  })

  test("Sentinel and the primary each get their own login, and each mistake is named", function* () {
    const primary = yield* redisServer({ config: "requirepass data" })
    const sentinel = yield* sentinelOf(primary, "requirepass watch\nsentinel auth-pass main data")
    const url = withLogin(sentinel.url, ":data")
    yield* joined(url, { sentinel: { name: "main", password: "watch" } })

    const why = (url, sentinel?) => Effect.map(failure(url, { sentinel }), ({ message }) => message)
    expect(yield* why(url, { name: "other", password: "watch" })).toContain('knows no primary named "other"')
    expect(yield* why(url, { name: "main" })).toContain(`${sentinel.port} is unavailable: NOAUTH`)
    expect(yield* why(sentinel.url, { name: "main", password: "watch" })).toContain(
      `${primary.port} is unavailable: NOAUTH`
    )
    expect(yield* why(withLogin(sentinel.url, ":watch"))).toContain("If it is a Sentinel, give the option sentinel")
  })
})
