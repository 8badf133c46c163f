import { LibsqlClient } from "@effect/sql-libsql"
import { Effect } from "effect"
import { once } from "node:events"
import { mkdtempSync, rmSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { text } from "node:stream/consumers"
import { expect, onTestFinished, test } from "vitest"
import { soon } from "../../support/soon.js"
import { allGrowing, expectAlerts } from "./alerts.js"
import { start } from "./harness.js"

// It is started as `npm run example backend` starts it, with no major chosen beforehand.
const startBackend = async (env = {}) => {
  const backend = start("run", ["backend"], { EFFECT_MAJOR: "", PORT: "0", ...env })
  const [, token] = await backend.printed(/Token: +(\S+)/)
  const [, url] = await backend.printed(/Page: +(\S+)\/inflight/)
  const as = (key: string, headers?: object) => (path: string, body?: object) =>
    fetch(url + path, {
      method: body ? "POST" : "GET",
      headers: { authorization: `Bearer ${key}`, "content-type": "application/json", ...headers },
      body: JSON.stringify(body)
    })
  const admin = async (path: string, body?: object) => json(as(token)(`/inflight/api/${path}`, body))
  const calls = async (query: string) => (await admin(`transactions?${query}`)).answers[0].value.transactions
  return { ...backend, as, acme: as("key-of-acme"), globex: as("key-of-globex"), admin, calls, url }
}

const json = async (response: Promise<Response>): Promise<any> => (await response).json()

test("the backend serves its tenants, holds its upstream to a limit, and lets an operator end what is stuck", async () => {
  const { acme, admin, as, calls, globex, url } = await startBackend()
  expect(await json(acme("/prices/tea"))).toEqual({ item: "tea", cents: 350 })
  expect((await as("a wrong key")("/prices/tea")).status).toBe(401)
  expect((await as("key-of-acme", { "connect-timeout-ms": "50" })("/prices/unicorn")).status).toBe(504)
  expect((await fetch(`${url}/inflight`)).headers.get("content-type")).toContain("text/html")

  expect(await json(acme("/orders", { item: "tea" }))).toEqual({ id: 1, item: "tea", state: "queued" })
  await soon(() => json(acme("/orders"))).toEqual([{ id: 1, item: "tea", state: "placed" }])
  expect(await json(globex("/orders"))).toEqual([])

  await globex("/orders", { item: "unicorn" })
  const stuck = Array.from({ length: 9 }, () => json(globex("/prices/unicorn")))
  await soon(() => calls("label=tenant:globex&description=/items/unicorn")).toHaveLength(10)
  expect((await calls("operation=GET /prices/:item"))[0].openSpans).toContainEqual({ name: "Supplier.quote" })
  expect(await json(acme("/prices/tea"))).toMatchObject({ _tag: "Cancelled", reason: "Overloaded" })

  await admin("cancel", { filter: { labels: { tenant: "globex" } } })
  for (const answer of stuck) expect(await answer).toMatchObject({ _tag: "Cancelled", reason: "Requested" })
  await soon(() => json(globex("/orders"))).toMatchObject([{ item: "unicorn", state: "cancelled" }])
  await soon(async () => (await acme("/prices/tea")).status).toBe(200)

  expect((await admin("timings?window=hour")).timings.map(({ operation }) => operation)).toEqual(
    expect.arrayContaining(["GET /prices/:item", "SELECT tenants", "place order"])
  )
  const scraped = await (await fetch(`${url}/metrics`)).text()
  expect(scraped).toContain('inflight_refused_total{limit="each upstream"}')
  expectAlerts(allGrowing(scraped), ["CallsTimeOut", "CallsAreRefused", "WorkDoesNotStop"])
})

test("on SIGTERM it stops being ready, ends its stream whole, answers the stuck request, returns its job to the queue, and sends its spans", async () => {
  const folder = mkdtempSync(join(tmpdir(), "shop-"))
  let exported = ""
  const collector = createServer((request, response) => {
    void text(request).then((body) => response.end(void (exported += body)))
  })
  await once(collector.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    collector.close()
    rmSync(folder, { recursive: true })
  })
  const database = `file:${join(folder, "shop.db")}`
  const { acme, calls, child, ended, url } = await startBackend({
    DATABASE_URL: database,
    OTEL_TRACES_EXPORTER: "otlp",
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(collector.address() as any).port}`
  })
  await acme("/orders", { item: "unicorn" })
  const stuck = json(acme("/prices/unicorn"))
  await soon(() => calls("description=/items/unicorn")).toHaveLength(2)
  expect((await calls("operation=GET /prices/:item"))[0].openSpans).toContainEqual({ name: "Supplier.quote" })
  expect((await fetch(`${url}/ready`)).status).toBe(204)
  const events = (await fetch(`${url}/clock`)).text()

  child.kill("SIGTERM")
  expect(await events).toMatch(/^(data: \S+\n\n)+$/)
  await soon(async () => (await fetch(`${url}/ready`)).status).toBe(503)
  expect(await stuck).toMatchObject({ _tag: "Cancelled", reason: "Shutdown" })
  expect((await ended).output).not.toContain("ERROR")

  const orders = LibsqlClient.LibsqlClient.use((sql) => sql`SELECT state, attempts FROM orders`)
  expect(await Effect.runPromise(Effect.provide(orders, LibsqlClient.layer({ url: database })))).toEqual([
    { state: "queued", attempts: 1 }
  ])
  expect(exported).toContain("Supplier.order")
})
