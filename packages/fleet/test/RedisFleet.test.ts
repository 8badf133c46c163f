import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect } from "@effect/vitest"
import { Cause, Effect, Redacted } from "effect"
import { readFileSync } from "node:fs"
import { inspect } from "node:util"
import { certificate } from "../../../support/certificate.js"
import { freePort, redisServer } from "../../../support/redisServer.js"
import {
  BLOCK,
  client,
  defectOf,
  eventually,
  failure,
  hasRedis,
  instancesOf,
  joined,
  logged,
  member,
  test,
  valuesOf,
  withLogin
} from "./harness.js"

describe.skipIf(!hasRedis)("members", () => {
  test("a question returns once all have answered, and a member that closes leaves at once", function* () {
    const { url } = yield* redisServer()
    // Waiting for this timeout would fail the test.
    const a = yield* joined(url, { instance: "a", replyTimeout: "1 hour" })
    const b = yield* joined(url, { instance: "b" })
    expect(instancesOf(yield* a.fleet.stats)).toEqual([a.fleet.instance, b.fleet.instance])
    yield* b.close
    expect(yield* a.fleet.stats).toMatchObject({ answers: [{ instance: a.fleet.instance }], unreachable: [] })
    expect((yield* Effect.flip(b.fleet.stats)).message).toContain("this member has closed")
  })

  test("cancel reaches the named instance alone, though ids repeat", function* () {
    const { url } = yield* redisServer()
    const [a, b] = [yield* joined(url), yield* joined(url)]
    yield* Effect.all([a.hang(), b.hang()])
    expect(yield* a.fleet.cancel(b.fleet.instance, 1)).toBe(true)
    expect([(yield* a.service.stats).running, (yield* b.service.stats).running]).toEqual([1, 0])
  })

  test("namespaces and databases do not see each other", function* () {
    const { url } = yield* redisServer()
    const all = yield* Effect.all([
      joined(url),
      joined(`${url}/1`),
      ...["a", "a:0", "a%3A0", "*"].map((namespace) => joined(url, { namespace }))
    ])
    for (const { hang } of all) yield* hang()
    for (const { fleet, service } of all) {
      expect((yield* service.stats).running).toBe(1)
      expect(instancesOf(yield* fleet.cancelAll())).toEqual([fleet.instance])
    }
  })

  test("a call causes no traffic", function* () {
    const { url } = yield* redisServer()
    const [{ service }, spy] = [yield* joined(url), yield* client(url)]
    yield* Effect.promise(() => spy.configResetStat())
    for (let n = 0; n < 1000; n++) yield* Effect.ignore(service.run(Effect.yieldNow(), { budget: n % 2 ? 0 : 5000 }))
    const stats: string = yield* Effect.promise(() => spy.info("commandstats"))
    const counts = [...stats.matchAll(/cmdstat_(\S+):calls=(\d+)/g)]
    expect(counts.map(([, command]) => command)).toContain("config|resetstat")
    // A heartbeat may fall into the test.
    expect(counts.filter(([, command, calls]) => command === "publish" || Number(calls) > 20)).toEqual([])
  })
})

describe.skipIf(!hasRedis)("messages", () => {
  const question = (request, more = {}) =>
    JSON.stringify({
      v: 1,
      type: "question",
      id: 7,
      from: "x",
      sentAt: Date.now() + 60_000,
      expiresAt: Date.now() + 60_000,
      request,
      ...more
    })

  test("version 1 is read as written here, with fields that it does not know", function* () {
    const { url } = yield* redisServer()
    const [{ fleet, hang }, publisher, inbox] = [yield* joined(url), yield* client(url), yield* client(url)]
    const call = yield* hang({ labels: { user: "42" } })
    const heard: Array<unknown> = []
    yield* Effect.promise(() => inbox.subscribe("inflight:default:0:to:x", (text) => heard.push(JSON.parse(text))))
    const text = question({ op: "cancelWhere", filter: { labels: { user: "42" } }, details: "why" }, { later: true })
    yield* Effect.promise(() => publisher.publish("inflight:default:0:all", text))
    expect((yield* Effect.flip(call.join)).details).toBe("why")
    yield* eventually(Effect.void, () =>
      expect(heard).toEqual([{ v: 1, type: "answer", id: 7, from: fleet.instance, value: 1 }])
    )
  })

  test("a malformed or unknown one is logged without its text, and ignored", function* (logs) {
    const { url } = yield* redisServer()
    const [{ fleet, hang }, publisher] = [yield* joined(url), yield* client(url)]
    yield* hang({ labels: { user: "42" } })
    const bad = [
      "secret",
      "",
      "null",
      question({ op: "cancelAll" }, { v: 2 }),
      question({ op: "secret" }),
      question({ op: "cancelAll", reason: "Shutdown" }),
      question({ op: "cancelWhere", filter: {} }),
      question({ op: "cancelWhere", filter: { labels: { user: "42", ["__proto__"]: "x" } } }),
      question({ op: "cancelWhere", filter: {} }, { sentAt: 0 }),
      question({ op: "cancelWhere", filter: { labels: { user: "42" }, secret: 1 } })
    ]
    for (const text of bad) yield* Effect.promise(() => publisher.publish("inflight:default:0:all", text))
    yield* logged(logs, "ignored a message", bad.length)
    expect(logs.join()).not.toContain("secret")
    expect(valuesOf(yield* fleet.stats)).toMatchObject([{ running: 1 }])
  })

  test("details that JSON cannot carry are an error that says where, and nothing is cancelled", function* () {
    const { fleet, hang, service } = yield* joined((yield* redisServer()).url)
    yield* hang()
    const loop: any = {}
    loop.self = loop
    for (const [details, why] of [
      [{ n: 1n }, 'details["n"] is a bigint'],
      [loop, 'details["self"] is circular'],
      [new Error("x"), "details is an instance of Error"],
      [[undefined], "details[0] is undefined"],
      [NaN, "details is NaN"],
      [() => {}, "details is a function"]
    ]) {
      expect(yield* Effect.flip(fleet.cancelAll({ details }))).toMatchObject({
        reason: "InvalidDetails",
        message: expect.stringContaining(why)
      })
    }
    expect((yield* service.stats).running).toBe(1)
  })
})

describe.skipIf(!hasRedis)("credentials", () => {
  const password = "p@ss/wörd"

  test("a password works, and a wrong or missing one is named without being shown", function* (logs) {
    const { url } = yield* redisServer({ args: () => ["--requirepass", password] })
    const { fleet } = yield* joined(Redacted.make(withLogin(url, `:${encodeURIComponent(password)}`)))
    expect(instancesOf(yield* fleet.stats)).toEqual([fleet.instance])
    const error = yield* failure(withLogin(url, ":hunter2"))
    expect(error.message).toContain("WRONGPASS")
    expect((yield* failure(url)).message).toContain("NOAUTH")
    expect(inspect([error, logs], { depth: null })).not.toContain("hunter2")
  })

  test("the manual's ACL is enough, and none of its rules is spare", function* () {
    const manual = readFileSync(new URL("../../../docs/replicas.md", import.meta.url), "utf8")
    const rules = /^ACL SETUSER inflight on >\S+ (.+)$/m.exec(manual)![1].split(" ")
    // As on Redis 6.2, where a new user starts with every channel.
    const { url } = yield* redisServer({ args: () => ["--acl-pubsub-default", "allchannels"] })
    const admin = yield* client(url)
    const user = (name: string, rules: Array<string>) =>
      Effect.as(
        Effect.promise(() => admin.aclSetUser(name, ["on", ">pw", ...rules])),
        withLogin(url, `${name}:pw`)
      )

    const { close, fleet, hang } = yield* joined(yield* user("inflight", rules))
    yield* hang()
    expect(valuesOf(yield* fleet.cancelAll())).toEqual([1])
    const { id, ...gaps } = yield* fleet.addLimit(BLOCK, "1 hour")
    expect([gaps, yield* fleet.removeLimit(id)]).toEqual([{ unreachable: [] }, { removed: true, unreachable: [] }])
    yield* close
    expect(yield* Effect.promise(() => admin.aclLog())).toEqual([])

    const [first, ...grants] = rules
    expect(first).toBe("resetchannels")
    expect((yield* defectOf(user("open", grants))).message).toContain("resetchannels")

    // A refused command must fail at once: waiting for the reply timeout would fail the test.
    for (const [index, rule] of grants.entries()) {
      const less = yield* member(
        RedisFleet.layer({
          url: yield* user(
            `less${index}`,
            rules.filter((other) => other !== rule)
          ),
          replyTimeout: "1 hour"
        })
      )
      yield* Effect.ignore(less.fleet.stats)
      yield* less.close
      yield* eventually(
        Effect.promise(() => admin.aclLog(100)),
        (denials: any) =>
          expect(
            denials.map(({ username }) => username),
            rule
          ).toContain(`less${index}`)
      )
    }
  })

  test("rediss:// works with a trusted certificate, and refuses another", function* () {
    const { cert, certFile, key, keyFile } = yield* Effect.acquireRelease(Effect.promise(certificate), (files) =>
      Effect.sync(files.remove)
    )
    const files = ["--tls-cert-file", certFile, "--tls-key-file", keyFile, "--tls-ca-cert-file", certFile]
    const { port } = yield* redisServer({ args: (port) => ["--port", "0", "--tls-port", String(port), ...files] })
    const url = `rediss://127.0.0.1:${port}`
    const { fleet } = yield* joined(url, { tls: { ca: cert, cert, key } })
    expect(instancesOf(yield* fleet.stats)).toEqual([fleet.instance])
    expect((yield* failure(url)).message).toMatch(/self.signed/)
  })
})

describe("options", () => {
  test("a bad URL is a defect that does not quote it", function* () {
    for (const url of [
      "",
      "127.0.0.1:6379",
      "http://:hunter2@127.0.0.1",
      "redis://:hunter2#@127.0.0.1",
      "redis://:hunter2%@127.0.0.1"
    ]) {
      const cause = yield* Effect.flip(Effect.sandbox(member(RedisFleet.layer({ url }))))
      expect(Cause.pretty(cause)).toContain("url must be redis[s]://")
      expect(inspect(cause, { depth: null })).not.toContain("hunter2")
    }
  })

  test("a replyTimeout that is zero, negative or endless is a defect", function* () {
    const url = `redis://127.0.0.1:${yield* freePort}`
    for (const replyTimeout of [0, -1, Infinity]) {
      expect(
        Cause.pretty(yield* Effect.flip(Effect.sandbox(member(RedisFleet.layer({ url, replyTimeout })))))
      ).toContain("replyTimeout is")
    }
  })
})
