import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { fleetMember } from "../../../support/fleetMember.js"
import { redisServer } from "../../../support/redisServer.js"
import { command, eventually, failure, hasRedis, joined, runningIs, test, valuesOf, withLogin } from "./harness.js"
import { cluster, sentinelOf, underSentinel } from "./topologies.js"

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

    test("members follow a planned failover, in which the old primary lives on", function* () {
      const { handOver, options, replica } = yield* topology
      const [{ fleet }] = yield* three(options)
      yield* handOver
      yield* allHaveMovedTo(replica)
      yield* runningIs(fleet, [2, 2, 2])
    })
  })
}

describe.skipIf(!hasRedis)("finding the primary", () => {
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
