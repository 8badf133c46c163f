import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { once } from "node:events"
import { fleetMember } from "../../../support/fleetMember.js"
import { freePort, kill, redisServer } from "../../../support/redisServer.js"
import {
  BLOCK,
  client,
  command,
  eventually,
  hasRedis,
  instancesOf,
  joined,
  logged,
  member,
  PATIENT,
  replica,
  runningIs,
  test,
  valuesOf
} from "./harness.js"
import { proxyTo } from "./proxy.js"

describe.skipIf(!hasRedis)("replicas in processes of their own", () => {
  test("a cancel by label reaches three, and their callers get its details", function* () {
    const { url } = yield* redisServer()
    const replicas = yield* Effect.all(
      ["a", "b", "c"].map((name) => replica(url, name)),
      { concurrency: 3 }
    )
    const { fleet } = yield* joined(url, { instance: "operator" })
    for (const { hang } of replicas) for (const user of ["1", "2", "2"]) hang({ user })
    yield* runningIs(fleet, [3, 3, 3, 0], 500)

    expect(valuesOf(yield* fleet.cancelWhere({ labels: { user: "2" } }, { details: "stop" }))).toEqual([2, 2, 2, 0])
    const outcome = { labels: { user: "2" }, reason: "Requested", details: "stop" }
    for (const { outcomes } of replicas) yield* eventually(outcomes, (all) => expect(all).toEqual([outcome, outcome]))
    yield* runningIs(fleet, [1, 1, 1, 0])
  })

  test("a killed one is unreachable, and then drops out", function* () {
    const { url } = yield* redisServer()
    const victim = yield* replica(url, "a")
    const { fleet } = yield* joined(url, { instance: "operator", replyTimeout: 500 })
    yield* runningIs(fleet, [0, 0])
    yield* kill(victim.child)
    expect(yield* Effect.flip(fleet.cancel(victim.instance, 1))).toMatchObject({ reason: "Unreachable" })
    expect((yield* fleet.stats).unreachable).toContain(victim.instance)
    yield* eventually(fleet.stats, (stats) =>
      expect(stats).toMatchObject({ answers: [{ instance: fleet.instance }], unreachable: [] })
    )
  })

  test("a frozen one is unreachable, and on waking ignores the cancelAll that has expired", function* () {
    const { url } = yield* redisServer()
    const sleeper = yield* replica(url, "a")
    const { fleet } = yield* joined(url, { instance: "operator", replyTimeout: 500 })
    sleeper.hang()
    yield* runningIs(fleet, [1, 0])
    sleeper.child.kill("SIGSTOP")
    expect((yield* fleet.cancelAll()).unreachable).toContain(sleeper.instance)
    sleeper.hang()
    sleeper.child.kill("SIGCONT")
    yield* eventually(sleeper.output, (text) => expect(text).toContain("ignored a cancelAll that arrived too late"))
    yield* runningIs(fleet, [2, 0])
  })

  test("one that wakes while the asker still waits spares the calls that started since", function* () {
    const { url } = yield* redisServer()
    const sleeper = yield* replica(url, "a")
    const { fleet, hang, service } = yield* joined(url, { instance: "operator" })
    sleeper.hang({ age: "old" })
    yield* runningIs(fleet, [1, 0], 1000)
    sleeper.child.kill("SIGSTOP")
    const witness = yield* hang()
    yield* eventually(service.list({ olderThan: 500 }), (calls) => expect(calls).toHaveLength(1))
    const cancel = yield* Effect.fork(fleet.cancelAll())
    yield* witness.await
    // The cancel has been sent. It grows old in the sleeper's socket.
    yield* hang()
    yield* eventually(service.list({ olderThan: 300 }), (calls) => expect(calls).toHaveLength(1))
    sleeper.hang({ age: "new" })
    sleeper.child.kill("SIGCONT")

    expect(valuesOf(yield* Fiber.join(cancel))).toEqual([1, 1])
    yield* eventually(sleeper.outcomes, (all) => expect(all).toMatchObject([{ labels: { age: "old" } }]))
    yield* runningIs(fleet, [1, 1])
  })

  for (const state of ["up", "gone", "frozen"]) {
    test(`one that closes exits by itself while Redis is ${state}`, function* () {
      const redis = yield* redisServer()
      const { child } = yield* replica(redis.url, "a")
      if (state === "gone") yield* redis.stop
      if (state === "frozen") redis.process.kill("SIGSTOP")
      child.disconnect()
      expect(yield* Effect.promise(() => once(child, "exit"))).toEqual([0, null])
    })
  }
})

describe.skipIf(!hasRedis)("when Redis is down", () => {
  test("at the start, calls work, questions fail with the cause, and the member joins later", function* (logs) {
    const port = yield* freePort
    const { fleet, service } = yield* member(
      RedisFleet.layer({ url: `redis://127.0.0.1:${port}`, replyTimeout: "1 hour" })
    )
    expect(yield* service.run(Effect.succeed(1))).toBe(1)
    expect(yield* Effect.flip(fleet.stats)).toMatchObject({
      _tag: "FleetError",
      reason: "Unavailable",
      message: `Redis at 127.0.0.1:${port} is unavailable: connect ECONNREFUSED 127.0.0.1:${port}`
    })
    yield* redisServer({ port })
    expect(instancesOf(yield* eventually(fleet.stats))).toEqual([fleet.instance])
    yield* logged(logs, "will keep trying")
    yield* logged(logs, "has joined")
  })

  test("a question for the asker alone is answered, and any other fails", function* () {
    const redis = yield* redisServer()
    const { fleet, hang } = yield* joined(redis.url)
    const { instance } = fleet
    for (const user of ["1", "2", "3"]) yield* hang({ operation: "jobs", labels: { user } })
    yield* fleet.addLimit(BLOCK, "1 hour")
    yield* redis.stop

    const own = (question) =>
      Effect.map(question, (answers) => {
        expect(answers).toEqual({ answers: [{ instance, value: expect.anything() }], unreachable: [] })
        return valuesOf(answers)[0]
      })
    expect(yield* own(fleet.list({}, { instance }))).toMatchObject({ total: 3 })
    expect(yield* own(fleet.groups("operation", {}, { instance }))).toMatchObject([{ key: "jobs", running: 3 }])
    expect(yield* own(fleet.get(instance, 2))).toMatchObject({ labels: { user: "2" } })
    expect(yield* fleet.limitsOf(instance)).toMatchObject({ limits: [{ name: "flood" }], unreachable: [] })
    for (const other of [fleet.cancelAll(), fleet.cancel("another", 1), fleet.statsOf("another"), fleet.list()])
      expect(yield* Effect.flip(other)).toMatchObject({ reason: "Unavailable" })

    expect(yield* fleet.cancel(instance, 1)).toBe(true)
    expect(yield* own(fleet.cancelWhere({ labels: { user: "2" } }, { instance }))).toBe(1)
    expect(yield* own(fleet.cancelAll({ instance }))).toBe(1)
    expect(yield* own(fleet.latest({ instance }))).toHaveLength(3)
    expect((yield* fleet.timings("hour", { instance })).timings).toMatchObject([{ operation: "jobs", cancelled: 3 }])
    expect(yield* own(fleet.statsOf(instance))).toMatchObject({ running: 0, cancelled: 3 })
  })

  test("members rejoin after a restart, and the cancel that failed is never sent", function* () {
    const redis = yield* redisServer()
    const other = yield* replica(redis.url, "a")
    const { fleet, hang } = yield* joined(redis.url, { instance: "operator" })
    other.hang()
    yield* hang()
    yield* runningIs(fleet, [1, 1])
    yield* redis.stop
    expect(yield* Effect.flip(fleet.cancelAll())).toMatchObject({ reason: "Unavailable" })
    yield* redisServer({ port: redis.port })
    yield* runningIs(fleet, [1, 1])
  })

  test("a cancel that failed because Redis held it back does nothing once it is let through", function* (logs) {
    const { url } = yield* redisServer()
    const [{ fleet, hang }, admin] = [yield* joined(url, { replyTimeout: 500 }), yield* client(url)]
    yield* hang()
    yield* Effect.promise(() => admin.sendCommand(["CLIENT", "PAUSE", "60000", "WRITE"]))
    expect((yield* Effect.flip(fleet.cancelAll())).message).toContain("no answer in 500ms")
    yield* Effect.promise(() => admin.sendCommand(["CLIENT", "UNPAUSE"]))
    yield* runningIs(fleet, [1])
    expect(logs.join()).toContain("arrived too late")
  })
})

describe.skipIf(!hasRedis)("when the connection is reset and Redis is well", () => {
  test("a cancel that is the first to notice goes out once, on the next connection", function* () {
    const { port, url } = yield* redisServer()
    const proxy = yield* proxyTo(port)
    const [a, b] = [yield* joined(proxy.url, { instance: "a" }), yield* joined(url, { instance: "b" })]
    yield* command(url, "CONFIG", "RESETSTAT")
    for (let round = 0; round < 3; round++) {
      yield* b.hang()
      proxy.reset()
      expect(yield* a.fleet.cancelAll()).toMatchObject({ answers: [{ value: 0 }, { value: 1 }], unreachable: [] })
    }
    // Each round has one question and two answers.
    expect(yield* command(url, "INFO", "commandstats")).toContain(`cmdstat_publish:calls=${3 * 3},`)
  })

  test("the first cancel of a process that was frozen meanwhile works", function* () {
    const { url } = yield* redisServer()
    const sleeper = yield* fleetMember({ url, instance: "a", replyTimeout: PATIENT })
    yield* sleeper.hang()
    yield* eventually(sleeper.ask("stats"))
    sleeper.child.kill("SIGSTOP")
    yield* command(url, "CLIENT", "KILL", "TYPE", "pubsub")
    const cancel = yield* Effect.fork(sleeper.ask("cancelAll"))
    yield* Effect.yieldNow()
    sleeper.child.kill("SIGCONT")
    expect(valuesOf(yield* Fiber.join(cancel))).toEqual([1])
  })

  test("a question waits for the next connection no longer than replyTimeout, and is never sent later", function* () {
    const { port } = yield* redisServer()
    const proxy = yield* proxyTo(port)
    const { fleet, hang } = yield* joined(proxy.url, { replyTimeout: 500 })
    yield* hang()
    proxy.become("silent")
    expect((yield* Effect.flip(fleet.cancelAll())).message).toContain("no answer in 500ms")
    proxy.become("open")
    yield* runningIs(fleet, [1])
  })
})

describe.skipIf(!hasRedis)("over a slow link", () => {
  test("a cancel reaches a call that started just before it", function* () {
    const { port, url } = yield* redisServer()
    const distant = yield* joined((yield* proxyTo(port, { delay: 150 })).url, { instance: "a" })
    const { fleet } = yield* joined(url, { instance: "b" })
    yield* distant.hang()
    expect(valuesOf(yield* fleet.cancelAll())).toEqual([1, 0])
  })
})
