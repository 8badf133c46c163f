import { Effect } from "effect"
import { once } from "node:events"
import { request } from "node:http"
import { describe, expect, it } from "vitest"
import { backend, readToken, token } from "./harness.js"

describe("listing", () => {
  it("filters by label, text and age, and never shows a request", async () => {
    const { ask, hang, ids } = await backend()
    await hang({ description: "load a&b", labels: { user: "42", at: "10:30" }, request: "secret" })
    await hang({ description: "save", labels: { user: "42" } })
    await hang({ labels: { user: "7" } })
    expect(await ids("label=&description=&olderThan=&limit=")).toEqual([1, 2, 3])
    expect(await ids("label=user:42")).toEqual([1, 2])
    expect(await ids("label=user:42&label=at:10:30")).toEqual([1])
    expect(await ids("description=d+a%26b")).toEqual([1])
    expect(await ids("olderThan=1+Hour")).toEqual([])
    expect(await ids("limit=2")).toEqual([1, 2])
    expect((await ask("/api/transactions")).text).not.toContain("secret")
  })

  it.each([
    ["olderThan=30", /^olderThan: .*unit/],
    ["olderThan=-5s", /^olderThan: /],
    ["label=user", /^label: is "user", but must be key:value$/],
    ["label=a:1&label=a:2", /^label: gives "a" two values$/],
    ["label=__proto__:x", /^label.__proto__: is unexpected/],
    ["limit=-1", /^limit: must be a whole number, 0 or more$/],
    ["limit=many", /^limit: /],
    ["labels=user:42", /^labels: is unexpected/],
    ["description=a&description=b", /^description: /]
  ])("the query %s is a 400 that names the field", async (query, message) => {
    const { body, status } = await (await backend()).ask(`/api/transactions?${query}`)
    expect([status, body.message]).toEqual([400, expect.stringMatching(message)])
  })
})

describe("cancelling", () => {
  it("takes one call, a filter or all, and logs what each named and hit", async () => {
    const { cancel, hang, instance, logs, run } = await backend()
    const first = await hang()
    for (const description of ["a\nb", "a\nb", "c"]) await hang({ description })
    const counts = []
    for (const body of [
      { instance, id: 1, details: "private" },
      { instance, id: 1 },
      { filter: { description: "a\nb" } },
      { all: true }
    ]) {
      counts.push((await cancel(body)).body)
    }
    expect(counts).toEqual([1, 0, 2, 1].map((cancelled) => ({ cancelled, unreachable: [] })))
    expect(await run(Effect.flip(first.join))).toMatchObject({ _tag: "Cancelled", details: "private" })
    expect(logs).toEqual([
      `Admin cancelled 1 call(s) with {"instance":"${instance}","id":1}`,
      `Admin cancelled 0 call(s) with {"instance":"${instance}","id":1}`,
      'Admin cancelled 2 call(s) with {"filter":{"description":"a\\nb"}}',
      'Admin cancelled 1 call(s) with {"all":true}'
    ])
  })

  it.each([
    ["", "must be JSON"],
    ['{"all":true', "must be JSON"],
    ['{"filter":{"labels":{"user":"7"},"l\\u0061bels" :{"user":"42"}}}', "twice"],
    ['{"filter":{"labels":{"user":"7","user":"42"}}}', 'the key "user" twice'],
    [`{"all":true,"details":${"[".repeat(64)}${"]".repeat(64)}}`, "at most 64 deep"],
    ["null", "The body"],
    ["[]", "The body"],
    [{}, "none of them"],
    [{ all: false }, "all:"],
    [{ all: "true" }, "all:"],
    [{ id: 1 }, "but has id"],
    [{ instance: "a" }, "but has instance"],
    [{ instance: "a", id: "one" }, "id:"],
    [{ all: true, filter: { description: "a" } }, "has filter and all"],
    [{ all: true, id: 1 }, "has id and all"],
    [{ all: true, filtre: { description: "a" } }, "filtre: is unexpected"],
    [{ all: true, filter: null }, "filter:"],
    [{ filter: {} }, "filter: matches every call"],
    [{ filter: { olderThan: "0" } }, "filter: matches every call"],
    [{ filter: { olderThan: "30" } }, "filter.olderThan:"],
    [{ filter: { olderThan: 30 } }, "filter.olderThan:"],
    [{ filter: { description: "a", label: { user: "1" } } }, "filter.label: is unexpected"],
    [{ filter: { description: "a", labels: {} } }, "filter.labels: must name a label"],
    [{ filter: { description: "a", labels: { user: null } } }, "filter.labels.user:"],
    [{ filter: { labels: { ["__proto__"]: "x", user: "42" } } }, "filter.labels.__proto__: is unexpected"],
    [{ filter: { description: " ", labels: { user: "42" } } }, "filter.description: must not be blank"]
  ])("the body %j is a 400, and cancels nothing", async (body, message) => {
    const { cancel, hang, running } = await backend()
    await hang({ description: "a call", labels: { user: "42" } })
    expect(await cancel(body)).toMatchObject({ status: 400, body: { message: expect.stringContaining(message) } })
    expect(await running()).toBe(1)
  })

  it("a query is refused, lest it be taken for a filter; keys may repeat in different objects and in text", async () => {
    const { ask, cancel, hang } = await backend()
    await hang()
    expect((await ask("/api/cancel?label=user:7", { method: "POST", body: '{"all":true}' })).status).toBe(400)
    const details = [{ all: '"all":{' }, { all: "all" }]
    expect((await cancel({ details, all: true })).body.cancelled).toBe(1)
  })

  it("a body of 64 KiB passes, and a longer one is a 413, also while it is still being sent", async () => {
    const { cancel, hang, running, url } = await backend()
    await hang()
    const body = (size: number) => '{"all":true}'.padEnd(size)
    expect((await cancel(body(65_537))).status).toBe(413)
    const chunked = request(`${url}/api/cancel`, { method: "POST", headers: { authorization: `Bearer ${token}` } })
    chunked.write(body(1_000_000))
    expect((await once(chunked, "response"))[0].statusCode).toBe(413)
    chunked.destroy()
    expect(await running()).toBe(1)
    expect((await cancel(`\ufeff${body(65_533)}`)).body.cancelled).toBe(1)
  })
})

describe("tokens", () => {
  it("every route of the API needs one, in the Authorization header", async () => {
    const { ask, hang, logs, running } = await backend()
    await hang()
    const wrong = ["", "Bearer", `Bearer ${token}x`, `Bearer ${token.slice(0, -1)}`, `Digest ${token}`, token]
    for (const path of [
      "transactions",
      "transaction",
      "groups",
      "latest",
      "stats",
      "recent",
      "instance",
      "timings",
      "limits",
      "access",
      "openapi.json",
      "cancel"
    ]) {
      for (const authorization of wrong) {
        const post = path === "cancel" && { method: "POST", body: '{"all":true}' }
        const { body, headers, status } = await ask(`/api/${path}?token=${token}`, {
          headers: { authorization },
          ...post
        })
        expect([path, status, body._tag]).toEqual([path, 401, "Unauthorized"])
        expect(headers.get("www-authenticate")).toMatch(/^Bearer realm="effect-inflight"/)
        expect(body.message).not.toContain("the-token")
      }
    }
    expect([await running(), logs]).toEqual([1, []])
    expect((await ask("/api/stats", { headers: { authorization: `bearer ${token}` } })).status).toBe(200)
  })

  it("the read token lists, and gets a 403 on cancel", async () => {
    const { ask, cancel, hang, running } = await backend()
    await hang()
    expect((await ask("/api/stats", {}, readToken)).body.answers[0].value.running).toBe(1)
    expect((await ask("/api/access", {}, readToken)).body).toEqual({ canCancel: false })
    expect([(await cancel({ all: true }, readToken)).status, await running()]).toEqual([403, 1])
  })
})
