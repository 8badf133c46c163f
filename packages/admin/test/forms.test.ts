import { Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { soon } from "../../../support/soon.js"
import { backend, readToken, token } from "./harness.js"

describe("a token", () => {
  it.each([`${token}\n`, `${token}\r\n`, ` "${token}" `, `'${token}'`, `\ufeff${token}`])(
    "that is set as %j is the clean one",
    async (given) => {
      const { ask } = await backend({ admin: { token: Redacted.make(given) } })
      for (const sent of [token, `"${token}"`]) expect((await ask("/api/access", {}, sent)).body.canCancel).toBe(true)
    }
  )

  it.each(["", "\n", '""'])("to read that is set as %j is unset, and opens nothing", async (given) => {
    const { ask } = await backend({ admin: { readToken: Redacted.make(given) } })
    for (const sent of ["", '""', readToken]) expect((await ask("/api/access", {}, sent)).status).toBe(401)
  })

  it.each([
    [{}, "no Authorization header", ""],
    [{ authorization: token }, '"Bearer " before the token', ""],
    [{ authorization: "Bearer " }, 'no token after "Bearer"', ""],
    [{ authorization: "Bearer another" }, "The token is wrong", ', error="invalid_token"']
  ])("that is sent as %j gets a 401 that names the cause", async (headers, message, error) => {
    const answer = await (await backend()).ask("/api/stats", { headers })
    expect(answer).toMatchObject({ status: 401, body: { message: expect.stringContaining(message) } })
    expect(answer.headers.get("www-authenticate")).toBe(`Bearer realm="effect-inflight"${error}`)
  })
})

it("a query may be written as people type it", async () => {
  const { ask, hang, ids } = await backend()
  await hang({
    description: "GET /caf%C3%A9",
    labels: { user: "42", city: "Zürich", "k8s:ns": "prod", who: "Ann Lee" }
  })
  await hang({ labels: { user: "7", tags: "a,b" } })
  const typed = ["user=42", 'user:"42"', "user: 42", "user:“42”", "user:42, city:Zürich", "user:42,city:Zürich"]
  for (const label of [...typed, "city:Zu\u0308rich", '"k8s:ns":prod', "who:Ann Lee", '{"user":"42"}']) {
    expect([label, await ids(`label=${encodeURIComponent(label)}`)]).toEqual([label, [1]])
  }
  expect(await ids("label=tags:a,b")).toEqual([2])
  expect(await ids("description=café")).toEqual([1])
  expect(await ids("description=get&ignoreCase=1")).toEqual([1])
  for (const age of ["PT30S", "30_000ms"]) expect(await ids(`olderThan=${age}`)).toEqual([])
  expect((await ask("/api/transactions?olderThan=1,5s")).status).toBe(400)
  for (const path of ["/api/stats/", "//api/stats", "/api/Stats"]) expect((await ask(path)).status).toBe(200)
})

describe("the body of a cancel", () => {
  const json = '{ "filter": { "labels": { "city": "Zürich" } } }\r\n'
  const utf16 = (text: string) => Buffer.from(text, "utf16le")

  it.each([
    ["UTF-16 from PowerShell", utf16(`\ufeff${json}`)],
    ["UTF-16 without a mark", utf16(json)],
    ["big-endian UTF-16", utf16(`\ufeff${json}`).swap16()],
    ["the charset that it declares", Buffer.from(json, "latin1"), "application/json; charset=ISO-8859-1"]
  ])("may be in %s", async (_, body, type = "application/json") => {
    const { ask, hang, ids } = await backend()
    for (const city of ["Zürich", "Bern"]) await hang({ labels: { city } })
    const headers = { authorization: `Bearer ${token}`, "content-type": type }
    await ask("/api/cancel", { method: "POST", headers, body })
    await soon(() => ids("")).toEqual([2])
  })

  it("may quote an id, and need not quote a label", async () => {
    const { cancel, hang, ids, instance } = await backend()
    for (const user of ["1", "2", "42", "7"]) await hang({ labels: { user, paid: "true" } })
    await cancel({ instance, id: "1" })
    await cancel({ instance: ` ${instance}\n`, id: "#2" })
    await cancel({ filter: { labels: { user: 42, paid: true } } })
    await soon(() => ids("")).toEqual([4])
  })

  it.each([
    ['{"all":true,}', "must be JSON: Expected double-quoted property name"],
    ["all=true", "must be JSON: Unexpected token 'a'"],
    [" ", "must be JSON: Unexpected end"],
    ['{"details":"it\'s, ]" "all":true}', "position"],
    [Buffer.from(json, "latin1"), "must name its charset"]
  ])("%s is refused for its own cause", async (body, cause) => {
    const answer = await (await backend()).ask("/api/cancel", { method: "POST", body })
    expect(answer).toMatchObject({ status: 400, body: { message: expect.stringContaining(cause) } })
  })
})
