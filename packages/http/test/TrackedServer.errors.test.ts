import { TrackedClient } from "@effect-inflight/http"
import { HttpClient, HttpMiddleware, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { errorAround } from "../../../support/errorAround.js"
import { major } from "../../../support/major.js"
import { eventually, launch, nodeServer, request, running, serve, test } from "./harness.js"
import { endOf, observed } from "./observed.js"
import { styles } from "./serving.js"

const ordersQuery = (service) => service.run(Effect.never, { description: "orders query", timeout: 1 })

describe.each(Object.keys(styles))("an error served with %s", (style) => {
  const ask = (handler, around = {}, headers = {}) =>
    Effect.gen(function* () {
      const { logs, spans, url } = yield* observed(style, [{ path: "/x", handler }], { tracking: {}, ...around })
      const reply = yield* request(`${url}/x`, { headers }).reply
      yield* eventually(() => expect(endOf(spans[0])).toBeDefined())
      return { ...reply, logs, span: spans[0] }
    })

  test("a rollback that throws after a child's timeout is a 500 with a log, as untracked", function* (service) {
    const handler = Effect.ensuring(ordersQuery(service), Effect.die(new Error("rollback failed")))
    for (const tracking of [undefined, {}]) {
      expect(yield* ask(handler, { tracking })).toMatchObject({
        status: 500,
        logs: [{ cause: expect.stringContaining("rollback failed") }]
      })
    }
  })

  test("a child's timeout is a 504 whose log names the call and whose span has failed", function* (service) {
    const { logs, span, status } = yield* ask(ordersQuery(service))
    expect([status, span.attributes.get("http.response.status_code")]).toEqual([504, 504])
    expect(logs).toMatchObject([
      { cause: expect.stringContaining("orders query"), annotations: { "http.status": 504 } }
    ])
    expect(endOf(span)).toContain("orders query")
  })

  test("so is the request's own", function* () {
    const { logs, span, status } = yield* ask(Effect.never, { tracking: { timeout: 1 } })
    expect([status, logs[0].cause, endOf(span)]).toEqual([504, ...Array(2).fill(expect.stringContaining('"GET /x"'))])
  })

  test("a logger among the middleware names the call too", function* (service) {
    const { logs, status } = yield* ask(ordersQuery(service), { serve: undefined, outside: HttpMiddleware.logger })
    expect([status, JSON.stringify(logs)]).toEqual([504, expect.stringContaining("orders query")])
  })

  test("the request's scope closes with the failure, so that it rolls back as untracked", function* (service) {
    const exits: Array<string> = []
    const begin = Effect.addFinalizer((exit) => Effect.sync(() => exits.push(exit._tag)))
    for (const tracking of [undefined, {}])
      yield* ask(Effect.andThen(begin, ordersQuery(service)), { tracking, serve: undefined })
    yield* eventually(() => expect(exits).toEqual(["Failure", "Failure"]))
  })

  test("a handler of typed errors around ours leaves the 504 alone", function* (service) {
    const outside = Effect.catchAll(() => Effect.succeed(HttpServerResponse.empty({ status: 500 })))
    expect((yield* ask(ordersQuery(service), { outside })).status).toBe(504)
  })

  // On Effect 4 the middleware around ours gets a failure that carries the answer.
  if (major === 3) {
    test("middleware around ours gets the 504 as a response, to change, replace or fail with", function* (service) {
      const around = (outside) => ask(ordersQuery(service), { outside, serve: undefined })
      expect((yield* around(Effect.catchAllCause(() => HttpServerResponse.empty({ status: 500 })))).status).toBe(504)
      expect((yield* around(Effect.map(HttpServerResponse.setHeader("x-own", "1")))).headers["x-own"]).toBe("1")
      const replaced = yield* around(Effect.as(HttpServerResponse.text("cached")))
      expect([replaced.body, endOf(replaced.span)]).toEqual(["cached", "ok"])
      expect(yield* around(Effect.flatMap(Effect.fail))).toMatchObject({ status: 504, whole: true })
    })
  }

  test("a 504 has the headers of CORS middleware, wherever that is", function* () {
    for (const place of ["inside", "outside", "serve"]) {
      const { headers, status } = yield* ask(Effect.never, {
        tracking: { timeout: 200 },
        [place]: HttpMiddleware.cors()
      })
      expect([place, status, headers["access-control-allow-origin"]]).toEqual([place, 504, "*"])
    }
  })

  test("a refusal has them when that middleware is outside ours, and says that the handler never ran", function* (service) {
    yield* service.drain(0)
    for (const place of ["outside", "serve"]) {
      expect(yield* ask(Effect.never, { [place]: HttpMiddleware.cors() })).toMatchObject({
        status: 503,
        headers: { "access-control-allow-origin": "*", "inflight-started": "false" }
      })
    }
  })

  test("our error as the cause of a SqlError is a 504, and as the cause of any other error a 500", function* (service) {
    const wrapped = (_tag) => Effect.mapError(ordersQuery(service), (cause) => errorAround(_tag, cause))
    const handlers = [wrapped("SqlError"), Effect.orDie(wrapped("SqlError")), wrapped("PaymentError")]
    const replies = yield* Effect.forEach(handlers, (handler) => ask(handler))
    expect(replies.map(({ status }) => status)).toEqual([504, 504, 500])
  })

  test("our error as the cause of an HttpClientError is a 504 or 503, and any other cause a 500", function* (service) {
    const upstream = yield* serve((request) => void (request.url === "/reset" && request.destroy()))
    const get = (path, timeout?) =>
      Effect.provide(HttpClient.get(upstream.url + path), TrackedClient.layer({ timeout, labels: { to: "upstream" } }))
    const routes = [
      { path: "/late", handler: get("/", 1) },
      { path: "/dead", handler: Effect.orDie(get("/", 1)) },
      { path: "/reset", handler: get("/reset") },
      { path: "/held", handler: get("/") }
    ]
    const url = yield* launch(Layer.provideMerge(styles[style](routes, { tracking: {} }), nodeServer()))
    const replies = yield* Effect.forEach(["/late", "/dead", "/reset"], (path) => request(url + path).reply)
    expect(replies.map(({ status }) => status)).toEqual([504, 504, 500])

    yield* running(service, 0)
    const held = request(`${url}/held`)
    yield* running(service, 2)
    yield* service.cancelWhere({ labels: { to: "upstream" } })
    const { body, headers, status } = yield* held.reply
    expect([status, JSON.parse(body).started, headers["inflight-started"]]).toEqual([503, true, undefined])
  })
})
