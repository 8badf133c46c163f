import { expect, test } from "vitest"
import { waitFor } from "../../support/soon.js"
import { start } from "./harness.js"

// It is started as `npm run example backend` starts it, with no major chosen beforehand.
const startBackend = async () => {
  const backend = start("run", ["backend"], { EFFECT_MAJOR: "", PORT: "0" })
  const [, token] = await backend.printed(/Token: +(\S+)/)
  const [, url] = await backend.printed(/Page: +(\S+)\/inflight/)
  const api = (path: string, body?: object): Promise<any> =>
    fetch(`${url}/inflight/api/${path}`, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
      body: JSON.stringify(body)
    }).then((response) => response.json())
  return { ...backend, api, url }
}

test("the backend on Effect 4 answers, times out, and lets an operator find and cancel a stuck request", async () => {
  const { api, url } = await startBackend()
  expect(await (await fetch(`${url}/prices/tea`)).json()).toEqual({ item: "tea", cents: 350 })
  expect((await fetch(`${url}/prices/unicorn`, { headers: { "connect-timeout-ms": "50" } })).status).toBe(504)
  expect((await fetch(`${url}/inflight`)).headers.get("content-type")).toContain("text/html")

  const stuck = fetch(`${url}/prices/unicorn`, { headers: { "x-user": "ann" } })
  await waitFor(async () => {
    const [request, lookup] = (await api("transactions")).answers[0].value.transactions
    expect(request).toMatchObject({ operation: "GET /prices/:item", labels: { user: "ann" } })
    expect(request.openSpans).toContainEqual({ name: "Prices.of" })
    expect(lookup).toMatchObject({ parentId: request.id, description: expect.stringContaining("/quotes/unicorn") })
  })
  await api("cancel", { filter: { labels: { user: "ann" } } })
  expect((await stuck).status).toBe(503)
})

test("on SIGTERM it stops being ready, ends its stream whole, answers the stuck request, and exits", async () => {
  const { api, child, ended, url } = await startBackend()
  const events = (await fetch(`${url}/clock`)).text()
  const stuck = fetch(`${url}/prices/unicorn`)
  await waitFor(async () => expect(JSON.stringify(await api("transactions"))).toContain("/quotes/unicorn"))
  expect((await fetch(`${url}/ready`)).status).toBe(204)

  child.kill("SIGTERM")
  expect(await events).toMatch(/^(data: \S+\n\n)+$/)
  expect((await fetch(`${url}/ready`)).status).toBe(503)
  expect(await (await stuck).json()).toMatchObject({ _tag: "Cancelled", reason: "Shutdown" })
  expect((await ended).output).not.toContain("ERROR")
})
