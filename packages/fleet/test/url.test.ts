import { RedisFleet } from "@effect-inflight/fleet/redis"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { inspect } from "node:util"
import { certificate } from "../../../support/certificate.js"
import { freePort, redisServer } from "../../../support/redisServer.js"
import { parseUrl } from "../src/internal/redis/url.js"
import {
  command,
  defectOf,
  eventually,
  failure,
  hasRedis,
  instancesOf,
  joined,
  logged,
  member,
  test,
  withLogin
} from "./harness.js"

const read = (url: string) => {
  const { password, ...target } = parseUrl(url, 6379)
  return { ...target, password: password && Redacted.value(password) }
}

describe("reading a URL", () => {
  it.each([
    ["redis://h", { seeds: [{ host: "h", port: 6379 }], secure: false, database: 0, password: undefined }],
    ["REDISS://[::1]:1/", { seeds: [{ host: "::1", port: 1 }], secure: true, database: 0 }],
    ["redis://u%40:p%2C,@@a:1, b/3", { seeds: [{ port: 1 }, { host: "b" }], username: "u@", password: "p,,@" }],
    ["redis://h/2?db=2&family=6", { database: 2, family: 6 }],
    ["redis://h?username=u&password=a+b=", { username: "u", password: "a+b=" }]
  ])("%s", (url, target) => expect(read(url)).toMatchObject(target))

  it.each(['"redis://:p@h/1"', "'redis://:p@h/1'\r\n", " redis://:p@h/1\n", "\ufeffredis://:p@h/1"])(
    "%j is read as the clean form",
    (url) => expect(read(url)).toEqual(read("redis://:p@h/1"))
  )

  it.each([
    ["redis://h?ssl=true", 'the parameter "ssl" that is not supported'],
    ["redis://h/1?db=2", "two different values for db"],
    ["redis://:a@h?password=b", "two different values for password"],
    ["redis://h?db=two", "whole number"],
    ["redis://h?db=", "no value for db"],
    ["redis://h?family=5", "0, 4 or 6"],
    ["redis://h/0/keys", "url must be"],
    ["redis://h:99999", "url must be"],
    ["redis://a,,b", "url must be"],
    ["redis://a:1,redis://b:2", "url must be"],
    ["unix:///run/redis.sock", "url must be"]
  ])("%s is refused", (url, cause) => expect(() => read(url)).toThrow(cause))

  it("many hosts beside a long password take no more than their length", () => {
    const { password, seeds } = read(`redis://:${"p".repeat(200_000)}@${"h,".repeat(50_000)}h/1`)
    expect([password.length, seeds.length]).toEqual([200_000, 50_001])
  })

  test("a password with a stray ? or & is refused without being shown", function* () {
    for (const url of ["redis://u:1?hunter2@127.0.0.1", "redis://127.0.0.1?password=a&hunter2"]) {
      expect(inspect(yield* defectOf(Effect.sync(() => read(url))))).not.toContain("hunter2")
    }
  })
})

describe.skipIf(!hasRedis)("each part of a URL", () => {
  test("?db=2 joins database 2, and not database 0", function* () {
    const { url } = yield* redisServer()
    const production = yield* joined(url)
    const [a, b] = [yield* joined(`${url}?db=2`, { instance: "a" }), yield* joined(`"${url}/2"\n`, { instance: "b" })]
    yield* production.hang()
    expect(instancesOf(yield* a.fleet.cancelAll())).toEqual([a.fleet.instance, b.fleet.instance])
    expect((yield* production.service.stats).running).toBe(1)
    expect(yield* command(`${url}/2`, "KEYS", "*")).toEqual(["inflight:default:2:members"])
  })

  test("a user is logged in, with or without a password, from either place", function* () {
    const { url } = yield* redisServer()
    yield* command(url, "ACL", "SETUSER", "open", "on", "nopass", "~*", "&*", "+@all")
    yield* command(url, "ACL", "SETUSER", "shut", "on", ">pw", "~*", "&*", "+@all")
    yield* joined(withLogin(url, "open"))
    yield* joined(`${url}?username=shut&password=pw&family=4`)
    expect((yield* command(url, "CLIENT", "LIST", "TYPE", "pubsub")).match(/user=\w+/g)).toEqual([
      "user=open",
      "user=shut"
    ])
    expect((yield* failure(withLogin(url, "shut"))).message).toContain("WRONGPASS")
  })

  test("a database that Redis does not have is named", function* () {
    expect((yield* failure(`${(yield* redisServer()).url}/99`)).message).toContain("DB index is out of range")
  })

  test("the wrong scheme is named, either way round", function* () {
    const { certFile, keyFile } = yield* Effect.acquireRelease(Effect.promise(certificate), (files) =>
      Effect.sync(files.remove)
    )
    const secure = yield* freePort
    const config = `tls-port ${secure}\ntls-cert-file ${certFile}\ntls-key-file ${keyFile}\ntls-auth-clients no`
    const { port } = yield* redisServer({ config })
    const plainPort = yield* failure(`rediss://127.0.0.1:${port}`, { replyTimeout: 300 })
    expect(plainPort.message).toContain("If this port does not speak TLS, the url must start with redis://")
    const securePort = yield* failure(`redis://127.0.0.1:${secure}`)
    expect(securePort.message).toContain("If this port speaks TLS, the url must start with rediss://")
  })
})

describe.skipIf(!hasRedis)("an effect as the url", () => {
  test("runs before each attempt, so a member comes back with a new password", function* () {
    const { url } = yield* redisServer({ args: () => ["--requirepass", "first"] })
    let password = "first"
    let runs = 0
    const current = Effect.sync(() => (runs++, Redacted.make(withLogin(url, `:${password}`))))
    const { fleet } = yield* joined(current)
    yield* fleet.stats
    expect(runs).toBe(1)

    yield* command(withLogin(url, ":first"), "CONFIG", "SET", "requirepass", "second")
    yield* command(withLogin(url, ":second"), "CLIENT", "KILL", "TYPE", "pubsub")
    yield* eventually(Effect.flip(fleet.stats), ({ message }) => expect(message).toContain("WRONGPASS"))
    password = "second"
    expect(instancesOf(yield* eventually(fleet.stats))).toEqual([fleet.instance])
  })

  test("that fails, dies, hangs or gives a bad URL fails one attempt, and shows no password", function* (logs) {
    const { url } = yield* redisServer()
    const attempts: Array<any> = [
      Effect.fail(new Error("no token for redis://:hunter2@127.0.0.1")),
      Effect.die("the vault is sealed"),
      Effect.never,
      Effect.succeed("redis://:hunter2#@127.0.0.1")
    ]
    const { fleet } = yield* member(
      RedisFleet.layer({ url: Effect.suspend(() => attempts.shift() ?? Effect.succeed(url)) })
    )
    yield* eventually(fleet.stats)
    for (const cause of ["no token for", "the vault is sealed", "no answer in 5s", "url must be"]) {
      yield* logged(logs, `its url could not be had: ${cause}`)
    }
    expect(logs.join()).not.toContain("hunter2")
  })
})
