import { Transaction } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpLayerRouter, HttpRouter, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Layer, Stream } from "effect"
import { major } from "../../../support/major.js"
import { eventually, launch, nodeServer, request, running, test, testClock } from "./harness.js"
import { observed } from "./observed.js"
import { apiOf, styles } from "./serving.js"

const ok = Effect.succeed(HttpServerResponse.text("ok"))
const feed = Effect.succeed(
  HttpServerResponse.stream(Stream.encodeText(Stream.concat(Stream.make("first"), Stream.never)))
)

const limit = (service, max: number, filter: object, rest = {}) =>
  service.addLimit({ name: "ticket 4711", max, filter, ...rest }, "15 minutes")

const statusOf = (url: string, method = "GET") => Effect.map(request(url, { method }).reply, ({ status }) => status)

/** Work that counts how often it has run. */
const counted = () => {
  const work = { runs: 0, run: Effect.sync(() => work.runs++) }
  return work
}

const merged = "layerRouter, merged"

const serving =
  (style: string) =>
  (routes, around = {}) =>
    launch(Layer.provideMerge(styles[style](routes, { tracking: {}, ...around }), nodeServer()))

describe.each(Object.keys(styles).filter((style) => style !== merged))("a limit on a route served with %s", (style) => {
  const start = serving(style)

  test("refuses its requests before the handler, HEAD included, and never another route's", function* (service) {
    const work = counted()
    const url = yield* start([
      { path: "/reports/2024", handler: ok },
      { path: "/reports/:id", handler: Effect.andThen(work.run, ok) },
      { path: "/reports/:id", method: "POST", handler: ok }
    ])
    yield* limit(service, 0, { operation: "GET /reports/:id" })
    const refused = yield* request(`${url}/reports/annual`).reply
    expect([refused.status, refused.headers, JSON.parse(refused.body)]).toMatchObject([
      503,
      { "retry-after": "60", "inflight-started": "false" },
      { reason: "Overloaded", started: false }
    ])
    expect(JSON.stringify(refused)).not.toContain("4711")
    expect((yield* service.recent).at(-1)).toMatchObject({
      limit: "ticket 4711",
      transaction: { operation: "GET /reports/:id" }
    })
    expect([
      yield* statusOf(`${url}/reports/7`, "HEAD"),
      yield* statusOf(`${url}/reports/2024`),
      yield* statusOf(`${url}/reports/7`, "POST"),
      work.runs
    ]).toEqual([503, 200, 200, 0])
  })

  test("refuses before an uninterruptible handler too", function* (service) {
    const work = counted()
    const url = yield* start([
      { path: "/pay", handler: Effect.andThen(work.run, ok), options: { uninterruptible: true } }
    ])
    yield* limit(service, 0, { operation: "GET /pay" })
    expect([(yield* request(`${url}/pay`).reply).headers["inflight-started"], work.runs]).toEqual(["false", 0])
  })

  test("counts the requests that run, and admits again when one has left", function* (service) {
    const url = yield* start([
      { path: "/users/:name", handler: Effect.never },
      { path: "/other", handler: ok }
    ])
    const held = request(`${url}/users/ada`)
    yield* running(service, 1)
    yield* limit(service, 1, {}, { per: "operation" })
    expect((yield* request(`${url}/users/bob`).reply).headers["retry-after"]).toBe("1")
    expect([yield* statusOf(`${url}/users/bob`, "HEAD"), yield* statusOf(`${url}/other`)]).toEqual([503, 200])
    held.hangUp()
    yield* eventually(() => expect(Effect.runSync(service.limits)).toMatchObject([{ running: 0, refused: 2 }]))
    const next = request(`${url}/users/bob`)
    yield* eventually(() => expect(Effect.runSync(service.limits)).toMatchObject([{ running: 1, refused: 2 }]))
    next.hangUp()
  })

  for (const operation of ["GET /export", "GET /export (response body)"]) {
    test(`on ${operation} holds while a body is sent, and refuses before the handler`, function* (service) {
      const work = counted()
      const url = yield* start([{ path: "/export", handler: Effect.andThen(work.run, feed) }])
      yield* limit(service, 1, { operation })
      const response = yield* Effect.promise(() => fetch(`${url}/export`))
      expect([response.status, yield* statusOf(`${url}/export`), work.runs]).toEqual([200, 503, 1])
      yield* Effect.promise(() => response.body!.cancel())
      yield* eventually(() => expect(Effect.runSync(service.limits)).toMatchObject([{ running: 0 }]))
    })
  }

  test("holds for the guessed operation under a route that takes everything", function* (service) {
    const url = yield* start([{ path: "/*", handler: ok }])
    yield* limit(service, 0, { operation: "GET /orders/:id" })
    expect([yield* statusOf(`${url}/orders/42`), yield* statusOf(`${url}/orders`)]).toEqual([503, 200])
  })
})

describe.each(Object.keys(styles))("a limit on a server served with %s", (style) => {
  const start = serving(style)
  const asTenant = Transaction.setLabels({ tenant: "acme" })

  test("refuses by a late label in middleware before the router", function* (service) {
    const work = counted()
    const routes = [
      { path: "/x", handler: ok },
      { path: "/pay", handler: ok, options: { uninterruptible: true } }
    ]
    const url = yield* start(routes, { inside: (app) => asTenant.pipe(Effect.andThen(work.run), Effect.andThen(app)) })
    yield* limit(service, 0, { labels: { tenant: "acme" } })
    const { body, status } = yield* request(`${url}/x`).reply
    expect([status, JSON.parse(body), work.runs]).toMatchObject([503, { reason: "Overloaded", started: true }, 0])
  })

  test("only counts a late label in an uninterruptible route or region, so that no commit is torn", function* (service) {
    const url = yield* start([
      { path: "/route", handler: Effect.andThen(asTenant, ok), options: { uninterruptible: true } },
      { path: "/region", handler: Effect.andThen(Effect.uninterruptible(asTenant), ok) },
      { path: "/plain", handler: Effect.andThen(asTenant, ok) }
    ])
    yield* limit(service, 0, { labels: { tenant: "acme" } })
    expect(yield* Effect.forEach(["/route", "/region", "/plain"], (path) => statusOf(url + path))).toEqual([
      200, 200, 503
    ])
  })

  test("never refuses the body of a handler that has run", function* (service) {
    const block = (filter) => Effect.andThen(limit(service, 0, filter), feed)
    const url = yield* start([
      { path: "/a", handler: block({ description: "(response body)" }) },
      { path: "/b", handler: block({ operation: "GET /b" }) }
    ])
    for (const path of ["/a", "/b"]) {
      const response = yield* Effect.promise(() => fetch(url + path))
      expect(response.status).toBe(200)
      yield* Effect.promise(() => response.body!.cancel())
    }
  })

  test("keeps the operation that middleware has given the request", function* (service) {
    const url = yield* start([{ path: "/graphql", handler: Effect.never }], {
      inside: (app) => Effect.andThen(Transaction.setOperation("query Orders"), app)
    })
    const held = request(`${url}/graphql`)
    yield* running(service, 1)
    expect(yield* service.list()).toMatchObject([{ operation: "query Orders" }])
    held.hangUp()
  })
})

test("Retry-After under a block is its time left, from 2 to 60 seconds", function* (service) {
  const app = Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) => service.run(ok, { operation: url }))
  const clock = yield* testClock
  const url = yield* Effect.withClock(
    launch(Layer.provideMerge(HttpServer.serve(TrackedServer.middleware()(app)), nodeServer())),
    clock
  )
  const after = (millis: number) =>
    Effect.gen(function* () {
      yield* Effect.withClock(
        service.addLimit({ name: "block", max: 0, filter: { operation: `/${millis}` } }, millis),
        clock
      )
      return (yield* request(`${url}/${millis}`).reply).headers["retry-after"]
    })
  expect(yield* Effect.forEach([100, 29_500, 3_600_000], after)).toEqual(["2", "30", "60"])
})

describe("where the route cannot be checked", () => {
  const routesOf = (service, work) => [
    { path: "/reports/2024", handler: service.run(ok) },
    { path: "/reports/:id", handler: Effect.andThen(service.run(work.run), ok) },
    { path: "/export", handler: feed }
  ]
  const warnings = (logs) => logs.filter(({ message }) => String(message).includes("first tracked call"))

  test("a request stops at its first tracked call, and the server warns once", function* (service) {
    const work = counted()
    const { logs, url } = yield* observed(merged, routesOf(service, work), { tracking: {} })
    yield* statusOf(`${url}/reports/7`)
    yield* limit(service, 0, { operation: "GET /reports/:id" })
    expect([yield* statusOf(`${url}/reports/2024`), warnings(logs)]).toEqual([200, []])
    const { body, status } = yield* request(`${url}/reports/7`).reply
    expect([status, JSON.parse(body).started, yield* statusOf(`${url}/reports/8`, "HEAD"), work.runs]).toEqual([
      503,
      true,
      503,
      1
    ])
    yield* eventually(() =>
      expect(warnings(logs)).toMatchObject([{ message: expect.stringContaining('"ticket 4711"') }])
    )
  })

  test("a handler without a tracked call keeps its streamed body", function* (service) {
    const { url } = yield* observed(merged, routesOf(service, counted()), { tracking: {} })
    yield* limit(service, 0, { operation: "GET /export" })
    const response = yield* Effect.promise(() => fetch(`${url}/export`))
    expect(response.status).toBe(200)
    yield* Effect.promise(() => response.body!.cancel())
  })

  test("a server whose routes are checked does not warn", function* (service) {
    const { logs, url } = yield* observed("layerRouter", routesOf(service, counted()), { tracking: {} })
    yield* limit(service, 5, { operation: "GET /reports/:id" })
    expect([yield* statusOf(`${url}/reports/7`), warnings(logs)]).toEqual([200, []])
  })
})

test("an HttpApi in a layer router has its routes checked", function* (service) {
  const { routes } = apiOf([{ path: "/pay/:id", handler: ok }])
  const served = HttpLayerRouter.serve(Layer.provide(routes, TrackedServer.layerRouter()), {
    disableLogger: true,
    disableListenLog: true
  })
  const url = yield* launch(Layer.provideMerge(served, nodeServer()))
  yield* limit(service, 0, { operation: "GET /pay/:id" })
  expect((yield* request(`${url}/pay/now`).reply).headers["inflight-started"]).toBe("false")
})

const serveApp = (app) => launch(Layer.provideMerge(HttpServer.serve(TrackedServer.middleware()(app)), nodeServer()))

test("an app without a router is limited by its guessed operation", function* (service) {
  const url = yield* serveApp(ok)
  yield* limit(service, 0, { operation: "GET /orders/:id" })
  expect((yield* request(`${url}/orders/42`).reply).headers["inflight-started"]).toBe("false")
  expect([yield* statusOf(`${url}/orders/42`, "HEAD"), yield* statusOf(`${url}/orders`)]).toEqual([503, 200])
})

// Only on Effect 3 is a router a value, which can be wrapped or mounted.
if (major === 3) {
  const reports = (service) =>
    HttpRouter.empty.pipe(
      HttpRouter.get("/reports/2024", service.run(ok)),
      HttpRouter.get("/reports/:id", service.run(ok))
    )

  test("a router behind other middleware is not limited by a guess, once a request has shown it", function* (service) {
    const url = yield* serveApp(Effect.andThen(Effect.void, reports(service)))
    yield* statusOf(`${url}/reports/7`)
    yield* limit(service, 0, { operation: "GET /reports/:id" })
    expect([yield* statusOf(`${url}/reports/2024`), yield* statusOf(`${url}/reports/7`)]).toEqual([200, 503])
  })

  test("a mounted router has its routes checked, and a mount keeps its options", function* (service) {
    const echo = Effect.map(HttpServerRequest.HttpServerRequest, ({ url }) => HttpServerResponse.text(url))
    const url = yield* serveApp(
      HttpRouter.empty.pipe(
        HttpRouter.mountApp("/v1", reports(service)),
        HttpRouter.mountApp("/echo", echo, { includePrefix: true })
      )
    )
    yield* limit(service, 0, { operation: "GET /reports/:id" })
    expect((yield* request(`${url}/v1/reports/7`).reply).headers["inflight-started"]).toBe("false")
    expect([yield* statusOf(`${url}/v1/reports/2024`), (yield* request(`${url}/echo/a`).reply).body]).toEqual([
      200,
      "/echo/a"
    ])
  })

  test("a route of its own for HEAD is another route", function* (service) {
    const url = yield* serveApp(HttpRouter.empty.pipe(HttpRouter.get("/file", ok), HttpRouter.head("/file", ok)))
    yield* limit(service, 0, { operation: "GET /file" })
    expect([yield* statusOf(`${url}/file`), yield* statusOf(`${url}/file`, "HEAD")]).toEqual([503, 200])
  })
}
