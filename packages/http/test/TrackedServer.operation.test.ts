import { Transaction } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpServer, HttpServerResponse } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Layer, Option, Stream } from "effect"
import { withoutIds } from "../src/internal/description.js"
import { eventually, launch, nodeServer, request, running, test } from "./harness.js"
import { endOf, observed } from "./observed.js"
import { styles } from "./serving.js"

const show = (field: string) =>
  Effect.map(Transaction.current, (call) => HttpServerResponse.text(String(Option.getOrThrow(call)[field])))

describe.each(Object.keys(styles))("a call served with %s", (style) => {
  const start = (path, handler) =>
    launch(Layer.provideMerge(styles[style]([{ path, handler }], { tracking: {} }), nodeServer()))

  test("has its method and route as its operation, also in `recent` and with tracing off", function* (service) {
    for (const tracing of [true, false]) {
      const url = yield* Effect.withTracerEnabled(start("/users/:name", Effect.never), tracing)
      const held = request(`${url}/users/alice?token=secret`)
      yield* running(service, 1)
      expect(yield* service.list()).toMatchObject([{ description: "GET /users/alice", operation: "GET /users/:name" }])
      held.hangUp()
      yield* running(service, 0)
      expect((yield* request(`${url}/users/bob`, { headers: { "connect-timeout-ms": "200" } }).reply).status).toBe(504)
      expect((yield* service.recent).at(-1).transaction.operation).toBe("GET /users/:name")
    }
  })

  test("has its path without ids under a route that takes everything", function* () {
    const url = yield* start("/*", show("operation"))
    expect((yield* request(`${url}/orders/42/lines`).reply).body).toBe("GET /orders/:id/lines")
  })

  test("has a row of timings for a route that matched, and none for a path that anyone made up", function* (service) {
    const body = Effect.succeed(HttpServerResponse.stream(Stream.encodeText(Stream.make("first"))))
    const [routed, open] = [yield* start("/users/:name", body), yield* start("/*", body)]
    for (const url of [`${routed}/users/ada`, `${routed}/users/bob`, `${routed}/wp-admin`, `${open}/phpinfo`])
      yield* request(url).reply
    yield* running(service, 0)
    const rows = (yield* service.timings("minute")).filter(({ operation }) => operation !== undefined)
    expect(Object.fromEntries(rows.map(({ operation, succeeded }) => [operation, succeeded]))).toEqual({
      "GET /users/:name": 2,
      "GET /users/:name (response body)": 2
    })
  })

  test("passes its route on to its streamed body", function* (service) {
    const body = Stream.encodeText(Stream.concat(Stream.make("first"), Stream.never))
    const url = yield* start("/feeds/:topic", Effect.succeed(HttpServerResponse.stream(body)))
    const response = yield* Effect.promise(() => fetch(`${url}/feeds/news`))
    expect(yield* service.list()).toMatchObject([{ operation: "GET /feeds/:topic (response body)" }])
    yield* Effect.promise(() => response.body!.cancel())
  })

  test("has the trace id of its request, or a new one", function* () {
    const url = yield* start("/x", show("traceId"))
    const traceId = "4bf92f3577b34da6a3ce929d0e0e4736"
    const traceparent = `00-${traceId}-00f067aa0ba902b7-01`
    expect((yield* request(`${url}/x`, { headers: { traceparent } }).reply).body).toBe(traceId)
    expect((yield* request(`${url}/x`).reply).body).toMatch(/^[\da-f]{32}$/)
  })

  test(
    "with `spans`, has a span named by its route, and the server's span keeps that route",
    function* () {
      const ends = { ok: show("id"), failure: Effect.fail("own"), timeout: Effect.never }
      for (const handler of Object.values(ends)) {
        const { spans, url } = yield* observed(style, [{ path: "/users/:name", handler }], {
          tracking: { timeout: 200 }
        })
        yield* request(`${url}/users/alice`).reply
        yield* eventually(() => expect(spans.map(endOf)).not.toContain(undefined))
        expect([spans.length, spans[0].attributes.get("http.route"), spans[1].name]).toEqual([
          2,
          "/users/:name",
          "GET /users/:name"
        ])
      }
    },
    { spans: true }
  )
})

test("a call of an app without a router has its path without ids as its operation", function* () {
  const app = TrackedServer.middleware()(show("operation"))
  const url = yield* launch(Layer.provideMerge(HttpServer.serve(app), nodeServer()))
  expect((yield* request(`${url}/v2/users/42?id=7`).reply).body).toBe("GET /v2/users/:id")
})

test("an operation that was asked for before the router ran gives way to the route", function* () {
  const before = []
  const ask = Effect.map(Transaction.current, (call) => before.push(Option.getOrThrow(call).operation))
  const served = styles.layerRouter([{ path: "/users/:name", handler: show("operation") }], {
    tracking: {},
    inside: (app) => Effect.andThen(ask, app)
  })
  const url = yield* launch(Layer.provideMerge(served, nodeServer()))
  expect((yield* request(`${url}/users/alice`).reply).body).toBe("GET /users/:name")
  expect(before).toEqual(["GET /users/alice"])
})

describe("withoutIds", () => {
  // At this length, a cost of more than the length would take hours.
  it.each(["1", "@", "1.", "a", "%", "a1"])("gets through a segment of a million times %s", (text) =>
    expect(withoutIds(`/a/${text.repeat(1_000_000)}!/b`)).toMatch(/\/b$/)
  )

  it.each([
    "42",
    "2026-12-22",
    "3f2504e0-4f89-11d3-9a0c-0305e82c3301",
    "507f1f77bcf86cd799439011",
    "01ARZ3NDEKTSV4RRFFQ69G5FAV",
    "cus_9f8Kq2LmN3",
    "order-1042",
    "ada@example.com",
    "ada%40example.com"
  ])("replaces %s", (id) => expect(withoutIds(`/a/${id}/b`)).toBe("/a/:id/b"))

  it.each([
    "users",
    "v2",
    "v1beta1",
    "oauth2",
    "2fa",
    "sha256",
    "line-items",
    "caf%C3%A9",
    "robots.txt",
    ".well-known",
    "test.Clock"
  ])("keeps %s", (name) => expect(withoutIds(`/a/${name}/`)).toBe(`/a/${name}/`))
})
