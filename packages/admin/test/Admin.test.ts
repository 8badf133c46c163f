import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { HttpMiddleware, HttpServer } from "@effect/platform"
import { Cause, Effect, Layer, Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { backend, token, tokens } from "./harness.js"
import { mountings } from "./mountings.js"

const ann = { name: "ann", token: Redacted.make("the-token-that-ann-has") }

it.each([
  [{ token: undefined }, "token must be a Redacted string"],
  [{ token }, "token must be a Redacted string"],
  [{ token: Redacted.make("the-token-of-15") }, "token must have at least 16 characters"],
  [{ token: Redacted.make(`${token}\nmore`) }, "token must be visible ASCII"],
  [{ readToken: Redacted.make("short") }, "readToken must have at least 16 characters"],
  [{ readToken: tokens.token }, "readToken must differ"],
  [{ token: undefined, namedTokens: [] }, "token must be a Redacted string"],
  [{ namedTokens: { ann } }, "namedTokens must be an array"],
  [{ namedTokens: [ann.token] }, "namedTokens[0] must have a name and a token"],
  [{ namedTokens: [{ ...ann, name: " " }] }, "namedTokens[0].name must be text"],
  [{ namedTokens: [{ ...ann, token: Redacted.make("") }] }, "namedTokens[0].token must have at least 16"],
  [{ namedTokens: [{ ...ann, readOnly: "true" }] }, "namedTokens[0].readOnly must be true or false"],
  [{ namedTokens: [{ ...ann, readonly: true }] }, "namedTokens[0] must have no field but name, token and readOnly"],
  [{ namedTokens: [ann, { ...ann, name: "bob" }] }, "namedTokens[1].token must differ from namedTokens[0].token"],
  [{ namedTokens: [{ ...ann, token: tokens.readToken }] }, "namedTokens[0].token must differ from readToken"],
  [{ prefix: "inflight" }, 'prefix is "inflight"'],
  [{ prefix: "/a/../b" }, 'prefix is "/a/../b"']
])("bad options %# are a defect that names the option and quotes no token", async (options: any, message) => {
  const cause = await Admin.make({ ...tokens, ...options }).pipe(
    Effect.scoped,
    Effect.provide(Layer.provide(Fleet.layerLocal(), TransactionService.layer())),
    Effect.sandbox,
    Effect.flip,
    Effect.runPromise
  )
  expect(Cause.isIllegalArgumentException(Cause.squash(cause))).toBe(true)
  expect(Cause.pretty(cause)).toContain(`: ${message}`)
  expect(Cause.pretty(cause)).not.toContain("the-token")
})

it.each([undefined, "/", "/ops/calls/"])(
  "the prefix %s has the page, with or without a slash, and no more",
  async (prefix) => {
    const { ask, origin } = await backend({ prefix })
    const statuses = await Promise.all(["", "/", "?label=a:b", "/api/stats", "/api", "/other"].map((path) => ask(path)))
    expect(statuses.map(({ status }) => status)).toEqual([200, 200, 200, 200, 404, 404])
    expect(await (await fetch(`${origin}/inflighter/api/stats`)).text()).toMatch(/^Not found. The admin page is at/)
  }
)

it("no answer may be cached or framed, and the page holds no data and names no other host", async () => {
  const { ask, cancel, hang } = await backend()
  await hang({ description: "a private matter" })
  const page = await ask("/", { headers: {} })
  for (const { headers } of [
    page,
    await ask("/api/stats"),
    await ask("/api/stats", {}, ""),
    await cancel({}),
    await ask("/x")
  ]) {
    expect(Object.fromEntries(headers)).toMatchObject({
      "cache-control": "no-store",
      "x-frame-options": "DENY",
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringMatching(/^default-src 'none';.*frame-ancestors 'none'/)
    })
  }
  expect(page.headers.get("content-security-policy")).not.toMatch(/unsafe|https?:|\*/)
  expect(page.text).not.toMatch(/private matter|(src|href)="(?!data:)/)
})

it("an access log gets refusals and cancels, but not the page's polling", async () => {
  const { ask, cancel, logs } = await backend({ serve: (admin) => HttpServer.serve(admin, HttpMiddleware.logger) })
  await ask("/api/stats")
  await ask("/api/stats", {}, "wrong")
  await cancel({ all: true })
  await expect
    .poll(() => logs.map((line) => line.slice(0, 15)))
    .toEqual(["Sent HTTP respo", "Admin cancelled", "Sent HTTP respo"])
})

describe("in an existing server it keeps answering under overload and in a drain", () => {
  it.each(Object.entries(mountings))("with %s", async (_, serve) => {
    const { ask, cancel, hang, origin, run, service } = await backend({ serve, maxInFlight: 1 })
    const reason = async () => (await (await fetch(`${origin}/hello`)).json()).reason
    expect((await fetch(`${origin}/hello`)).status).toBe(200)
    expect((await fetch(`${origin}/api/stats`)).status).toBe(404)
    await hang()
    expect([await reason(), (await ask("")).status, (await ask("/api/transactions?limit=1")).status]).toEqual([
      "Overloaded",
      200,
      200
    ])
    const drained = run(service.drain("1 hour"))
    expect([await reason(), (await cancel({ all: true })).body.cancelled]).toEqual(["Shutdown", 1])
    await drained
  })
})
