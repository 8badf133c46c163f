import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { backend, fleetWithGaps, readToken } from "../../admin/test/harness.js"
import { inflight, json, rowsOf } from "./harness.js"

const shop = async (options = {}) => {
  const api = await backend(options)
  for (const tenant of ["acme", "acme", "globex"]) await api.hang({ description: "report", labels: { tenant } })
  return api
}

describe("cancel", () => {
  it("shows the count and the address, cancels the matching calls, and has the comment logged", async () => {
    const api = await shop()
    expect(await inflight(api, ["cancel", "--label", "tenant=acme", "--comment", "ticket 4711", "-y"])).toEqual({
      code: 0,
      err: `This will cancel 2 running calls labelled tenant:acme, and their children, at ${api.url}.\n`,
      out: "Cancelled 2 calls.\n"
    })
    expect([await api.ids(""), api.notes]).toMatchObject([[3], [{ comment: "ticket 4711", count: 2 }]])
  })

  it("takes one call, once, or all", async () => {
    const api = await shop()
    expect(await json(api, `cancel ${api.instance} --yes 1`)).toEqual({ cancelled: 1, unreachable: [] })
    expect(await inflight(api, `cancel ${api.instance} 1 --yes`)).toMatchObject({ code: 1, out: "" })
    expect(await json(api, "cancel --all --yes")).toEqual({ cancelled: 2, unreachable: [] })
  })

  it("has the code 3 when an instance may have been missed", async () => {
    const { fleet, gaps } = fleetWithGaps()
    gaps.list = gaps.cancelAll = { unreachable: ["api-2"] }
    const { code, err, out } = await inflight(await shop({ fleet }), "cancel --all --yes")
    expect([code, out]).toEqual([3, "Cancelled 3 calls.\n"])
    expect(err).toMatch(/^This will .* at least 3 running calls.*\nThe answer is partial. No answer from api-2.\n$/)
  })
})

describe("limit", () => {
  it("is added, refuses calls, is listed with them, and is removed", async () => {
    const api = await shop()
    const added = await inflight(api, "limit add --name flood --max 0 --label tenant=acme --for 2h --cancel --yes")
    expect(added.err).toBe(
      `This will refuse all calls labelled tenant:acme for 2h, and cancel 2 running calls, at ${api.url}.\n`
    )
    const id = /^Added the limit (\w+)\. Cancelled 2 calls\.\n$/.exec(added.out)?.[1]
    const attempt = () => api.run(api.service.run(Effect.succeed("ran"), { labels: { tenant: "acme" } }))
    await expect(attempt()).rejects.toThrow()
    expect(rowsOf(await inflight(api, "limit list"))).toMatchObject([
      { ID: id, NAME: "flood", RULE: "Blocks tenant:acme", LEFT: expect.stringMatching(/^1 h 5/), REFUSED: "1" }
    ])
    expect(rowsOf(await inflight(api, "recent"))).toContainEqual(
      expect.objectContaining({ HOW: "Refused by the limit “flood”" })
    )
    expect(await json(api, `limit remove ${id} --comment over --yes`)).toEqual({ removed: true, unreachable: [] })
    expect([await attempt(), api.notes.at(-1)]).toMatchObject(["ran", { comment: "over" }])
    expect(await inflight(api, `limit remove ${id} --yes`)).toMatchObject({ code: 1, out: "" })
  })

  it("may hold for each value of a label, lasts 15 minutes, and spares the calls that run", async () => {
    const api = await shop()
    await inflight(api, "limit add --name fair --max 1 --per label:tenant --yes")
    const [limit] = (await json(api, "limit list")).limits
    expect([limit, await api.running()]).toMatchObject([{ max: 1, per: { label: "tenant" }, running: 3 }, 3])
    expect(Math.ceil(limit.remaining / 60_000)).toBe(15)
  })

  it.each([
    ["acme", "for 15m, and let 2 running calls finish, at "],
    ["nobody", "for 15m, at "]
  ])("says what becomes of the running calls of %s, if there are any", async (tenant, text) => {
    const { out } = await inflight(await shop(), `limit add --name x --max 0 --label tenant=${tenant} --dry-run`)
    expect(out).toContain(text)
  })

  it("that is in the code cannot be removed", async () => {
    const api = await backend({ limits: [{ name: "bulkhead", max: 5 }] })
    const [{ ID, LEFT }] = rowsOf(await inflight(api, "limit list"))
    const { code, err } = await inflight(api, `limit remove ${ID} --yes`)
    expect([LEFT, code, err]).toEqual(["in code", 1, expect.stringContaining("cannot be removed")])
  })
})

describe.each(["cancel --label tenant=acme", "limit add --name x --max 0 --label tenant=acme --cancel"])(
  "%s changes nothing",
  (command) => {
    it.each([
      ["without a terminal or --yes", "", undefined, 2, /^inflight: There is no terminal.* 2 running calls.*\n$/],
      ["with --dry-run", "--dry-run --yes", undefined, 0, /^This would .* 2 running calls.* at http:.*\n$/],
      ["with --dry-run as JSON", "--dry-run --json", undefined, 0, /^{"dryRun":true,"url":"http:.*"matching":2,/],
      ["with a read token", "--yes", readToken, 1, /\ninflight: The token from INFLIGHT_TOKEN only reads/]
    ])("%s", async (_, flags, token, code, output) => {
      const { ask, running, url } = await shop()
      const result = await inflight({ url, token }, `${command} ${flags}`)
      expect([result.code, result.out + result.err]).toEqual([code, expect.stringMatching(output)])
      expect([await running(), (await ask("/api/limits")).body.limits]).toEqual([3, []])
    })
  }
)
