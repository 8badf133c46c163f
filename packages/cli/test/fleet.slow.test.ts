import { it } from "@effect/vitest"
import { Effect } from "effect"
import { describe, expect } from "vitest"
import { fleetMember } from "../../../support/fleetMember.js"
import { find, redis } from "../../../support/programs.js"
import { redisServer } from "../../../support/redisServer.js"
import { eventually } from "../../../support/soon.js"
import { token } from "../../admin/test/harness.js"
import { inflight, rowsOf } from "./harness.js"

const member = (url: string, build: 3 | 4 | "0.1" | "0.2") =>
  Effect.gen(function* () {
    const started = yield* fleetMember({
      url,
      build,
      instance: `on-${build}`,
      adminToken: token,
      replyTimeout: "3 seconds"
    })
    yield* started.hang({ description: "export", labels: { tenant: "acme" } }, 2)
    return { ...started, run: (command: string) => Effect.promise(() => inflight({ url: started.adminUrl }, command)) }
  })

describe.skipIf(find(redis) === undefined)("over Redis", { timeout: 180_000 }, () => {
  it.scopedLive("it sums a fleet of both majors and a release, and names who is outdated or silent", () =>
    Effect.gen(function* () {
      const { url } = yield* redisServer()
      const [four, three, old] = yield* Effect.all([member(url, 4), member(url, 3), member(url, "0.2")])
      yield* eventually(four.run(""), (result) => expect(rowsOf(result)).toMatchObject([{ RUNNING: "6" }]))

      const added = yield* four.run("limit add --name flood --max 0 --label tenant=acme --cancel --yes")
      expect([added.code, added.out]).toEqual([3, expect.stringMatching(/Cancelled 6 calls/)])
      expect(added.err).toContain(`${old.instance} runs an older version`)
      expect(rowsOf(yield* three.run("limit list"))).toMatchObject([{ NAME: "flood" }])

      three.child.kill("SIGSTOP")
      const partial = yield* four.run("instances")
      expect([partial.code, partial.err]).toEqual([3, `The answer is partial. No answer from ${three.instance}.\n`])
      expect(rowsOf(partial)[0]).toMatchObject({ INSTANCE: three.instance, STATE: "unreachable" })
    })
  )

  it.scopedLive("it names what a released backend lacks, and does the rest there", () =>
    Effect.gen(function* () {
      const { url } = yield* redisServer()
      const [first, second] = yield* Effect.all([member(url, "0.1"), member(url, "0.2")])
      for (const [backend, command, lack] of [
        [first, "groups", "/api/groups"],
        [first, "cancel --operation export --yes", '"operation" for /api/transactions'],
        [second, "timings", "/api/timings"],
        [second, "limit add --name x --max 1 --yes", "/api/limits"],
        [second, "recent --label tenant=acme", '"label" for /api/latest'],
        [second, "cancel --all --comment why --yes", '"comment" for /api/cancel']
      ] as const) {
        const { code, err } = yield* backend.run(command)
        expect([code, err.trimEnd().split("\n").at(-1)]).toEqual([
          1,
          `inflight: The backend at ${backend.adminUrl} runs an older release, which has no ${lack}`
        ])
      }
      yield* eventually(first.run("list"), (result) => expect(rowsOf(result)).toHaveLength(4))
      expect((yield* second.run(`cancel ${second.instance} 1 --yes`)).out).toBe("Cancelled 1 call.\n")
      expect((yield* first.run("cancel --label tenant=acme --yes")).out).toBe("Cancelled 3 calls.\n")
    })
  )

  it.scopedLive("with Redis down it says so, and names the instance that can still be asked", () =>
    Effect.gen(function* () {
      const server = yield* redisServer()
      const { instance, run } = yield* member(server.url, 4)
      yield* server.stop
      const { code, err } = yield* run("list")
      expect([code, err]).toEqual([1, expect.stringMatching(`cannot ask its fleet: .*--instance ${instance}.*\n$`)])
      expect((yield* run(`cancel --instance ${instance} --yes`)).out).toBe("Cancelled 2 calls.\n")
    })
  )
})
