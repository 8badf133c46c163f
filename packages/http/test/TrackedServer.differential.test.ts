import { afterAll, describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { createHash, randomBytes } from "node:crypto"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { WebSocket } from "undici"
import { everyRoute } from "./everyRoute.js"
import { eventually, test } from "./harness.js"
import { endOf, observed, observedStyles } from "./observed.js"

const folder = mkdtempSync(join(tmpdir(), "inflight-files-"))
const files = { "page.html": "<p>hi</p>", "app.js": "go()", "empty.txt": "", "large.bin": randomBytes(3_000_000) }
for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
afterAll(() => rmSync(folder, { recursive: true }))

const routes = everyRoute(folder)

const talk = async (url: string) => {
  const socket = new WebSocket(url.replace("http", "ws"))
  await once(socket, "open")
  socket.send("ping")
  const [{ data }] = await once(socket, "message")
  socket.close(1000)
  return { data, code: (await once(socket, "close"))[0].code }
}

const ask = async (url: string, { body, method, send = method }) => {
  if (send === "WebSocket") return talk(url)
  const response = await fetch(url, { method: send, body: body?.(), redirect: "manual" })
  const content = Buffer.from(await response.arrayBuffer())
  return {
    status: `${response.status} ${response.statusText}`,
    headers: [...response.headers].filter(([name]) => name !== "date"),
    body: content.length > 200_000 ? createHash("sha256").update(content).digest("hex") : content.toString("latin1")
  }
}

/** Takes out what differs between any two runs: ports, multipart boundaries, fiber ids and stack frames. */
const steady = (seen: unknown) =>
  JSON.parse(
    JSON.stringify(seen)
      .replace(/127\.0\.0\.1:\d+|formdata-undici-\d+|#\d+/g, "*")
      .replace(/\\n +at (?:[^\\"]|\\[^n])*/g, "")
  )

const visit = (style: string, tracking) =>
  Effect.gen(function* () {
    const { logs, spans, url } = yield* observed(style, routes, { tracking })
    const seen = {}
    for (const route of routes) {
      const answer = yield* Effect.promise(() => ask(url + (route.url ?? route.path), route))
      yield* eventually(() => expect(spans.map(endOf)).not.toContain(undefined))
      seen[route.kind] = steady({
        answer,
        logs: logs.splice(0).map(({ annotations, cause, level, logLevel, message }) => ({
          level: level ?? logLevel,
          message,
          cause,
          annotations
        })),
        spans: spans.splice(0).map((span) => ({
          name: span.name,
          parent: span.parent.value?.name,
          end: endOf(span),
          attributes: [...span.attributes].filter(([key]) => !/sec-websocket-key|server\.port/.test(key))
        }))
      })
    }
    return seen
  })

describe.each(observedStyles)("served with %s", (style) => {
  test("every kind of route has the status, headers, body, log lines and spans that it has untracked", function* (service) {
    const untracked = yield* visit(style, undefined)
    expect((yield* service.stats).succeeded).toBe(0)
    const tracked = yield* visit(style, { timeout: "1 minute" })
    expect(tracked).toEqual(untracked)

    // The comparison is only worth something if the routes did their work, and were tracked.
    expect((yield* service.stats).succeeded).toBeGreaterThan(routes.length)
    expect(tracked).toMatchObject({
      page: { answer: { headers: expect.arrayContaining([["content-type", expect.stringContaining("text/html")]]) } },
      multipart: { answer: { body: "hello,100000" } },
      webSocket: { answer: { data: "ping" } },
      logsAndSpans: { logs: [{ message: "careful" }, {}], spans: [{}, { name: "inner" }] },
      defect: { logs: [{ cause: expect.stringContaining("own defect") }] }
    })
  })
})
