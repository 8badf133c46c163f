import { Transaction } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpApp, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Deferred, Duration, Effect, Fiber, Layer, Option, Record, Stream } from "effect"
import { eventually, launch, nodeServer, recorder, request, running, test } from "./harness.js"
import { styles } from "./serving.js"

/** Each way to mount the middleware, around a handler for every path. */
const mounts = {
  "any app": (handler, options) => HttpServer.serve(TrackedServer.middleware(options)(handler)),
  ...Record.map(
    styles,
    (serve) => (handler, tracking, options?) => serve([{ path: "/*", handler, options }], { tracking })
  )
}

const text = (value: unknown) => HttpServerResponse.text(String(value))
const minutesLeft = Effect.map(Transaction.remaining, (left) => text(Math.round(Duration.toMinutes(left))))

test("while draining, the answer to a request that is interrupted from outside says Connection: close", function* (service) {
  let serving
  const app = Effect.withFiberRuntime((fiber) => ((serving = fiber), TrackedServer.middleware()(Effect.never)))
  const url = yield* launch(Layer.provideMerge(HttpServer.serve(app), nodeServer()))
  const sent = request(`${url}/x`, { headers: { connection: "keep-alive" } })
  yield* running(service, 1)
  yield* Effect.forkScoped(service.drain("1 minute"))
  yield* service.awaitDraining
  yield* Fiber.interrupt(serving)
  expect((yield* sent.reply).headers.connection).toBe("close")
})

describe.each(Object.keys(mounts))("mounted on %s", (mount) => {
  const start = (handler, options = {}, route?) =>
    launch(Layer.provideMerge(mounts[mount](handler, options, route), nodeServer()))

  test("a bad timeout fails at start-up", function* () {
    const cause = yield* Effect.flip(Effect.sandbox(Effect.suspend(() => start(minutesLeft, { timeout: "10s" }))))
    expect(String(cause)).toMatch(/IllegalArgument\w+: timeout is "10s"/)
  })

  test("a request is a call with a description and labels, unless it is skipped", function* () {
    const look = Effect.map(Transaction.current, (call) =>
      text(Option.match(call, { onNone: () => "none", onSome: (c) => `${c.description} ${c.labels.user}` }))
    )
    const url = yield* start(look, {
      labels: (request) => ({ user: request.headers["x-user"] }),
      skip: (request) => request.url === "/health"
    })
    expect((yield* request(`${url}/orders/7?token=secret`, { headers: { "x-user": "42" } }).reply).body).toBe(
      "GET /orders/7 42"
    )
    expect((yield* request(`${url}/health`, { headers: { "grpc-timeout": "bad" } }).reply).body).toBe("none")
  })

  test(
    "a header can only shorten the timeout, whether the middleware's or the layer's",
    function* () {
      const [own, layer] = [yield* start(minutesLeft, { timeout: "20 minutes" }), yield* start(minutesLeft)]
      const left = (url, headers) => Effect.map(request(`${url}/x`, { headers }).reply, (reply) => Number(reply.body))
      expect([
        yield* left(own, {}),
        yield* left(own, { "grpc-timeout": "15M" }),
        yield* left(own, { "grpc-timeout": "1H" })
      ]).toEqual([20, 15, 20])
      expect([
        yield* left(layer, { "connect-timeout-ms": "300000" }),
        yield* left(layer, { "connect-timeout-ms": "9999999999" })
      ]).toEqual([5, 10])
      expect([
        yield* left(layer, { "x-envoy-expected-rq-timeout-ms": "180000" }),
        yield* left(layer, { "x-envoy-expected-rq-timeout-ms": "0" })
      ]).toEqual([3, 10])
    },
    { timeout: "10 minutes" }
  )

  test("deadlineHeaders says whose headers are read, and those of the others cannot even be malformed", function* () {
    const left = (deadlineHeaders, headers) =>
      Effect.gen(function* () {
        const url = yield* start(minutesLeft, { timeout: "20 minutes", deadlineHeaders })
        return (yield* request(`${url}/x`, { headers }).reply).body
      })
    const ours = ({ headers }) => headers["x-ours"] === "yes"
    expect([
      yield* left(false, { "connect-timeout-ms": "1" }),
      yield* left(ours, { "grpc-timeout": "bad" }),
      yield* left(ours, { "grpc-timeout": "5M", "x-ours": "yes" })
    ]).toEqual(["20", "20", "5"])
    const cause = yield* Effect.flip(Effect.sandbox(Effect.suspend(() => left("false", {}))))
    expect(String(cause)).toContain('deadlineHeaders is "false", but must be true, false or a function')
  })

  test("a malformed header is a 400 and an expired one a 504, and the handler does not run", function* () {
    let ran = false
    const url = yield* start(Effect.sync(() => text((ran = true))))
    for (const value of ["-1", "1e3", "10s", "12345678901"]) {
      expect(yield* request(`${url}/x`, { headers: { "connect-timeout-ms": value } }).reply).toMatchObject({
        status: 400,
        body: expect.stringContaining("connect-timeout-ms")
      })
    }
    for (const headers of [{ "connect-timeout-ms": "0" }, { "grpc-timeout": "0m" }])
      expect((yield* request(`${url}/x`, { headers }).reply).status).toBe(504)
    expect(ran).toBe(false)
  })

  test(
    "a timeout is a 504, a cancel a 503, and overload a 503 with Retry-After",
    function* (service) {
      const url = yield* start(Effect.never)
      const late = yield* request(`${url}/secret`, { headers: { "connect-timeout-ms": "20" } }).reply
      expect([late.status, JSON.parse(late.body)]).toEqual([
        504,
        { _tag: "TimeoutError", transactionId: 1, elapsed: expect.any(Number), reason: "Deadline" }
      ])
      const held = request(`${url}/secret`)
      yield* running(service, 1)
      const refused = yield* request(`${url}/x`).reply
      expect([refused.status, refused.headers["retry-after"], JSON.parse(refused.body)]).toMatchObject([
        503,
        "1",
        { reason: "Overloaded", started: false }
      ])
      yield* service.cancelAll({ details: "secret" })
      const cancelled = yield* held.reply
      expect([cancelled.status, cancelled.headers["retry-after"], JSON.parse(cancelled.body)]).toEqual([
        503,
        undefined,
        { _tag: "Cancelled", transactionId: 2, elapsed: expect.any(Number), reason: "Requested", started: true }
      ])
    },
    { maxInFlight: 1 }
  )

  test("a child's error counts as a failure or a defect, and other errors pass", function* (service) {
    const timedOut = service.run(Effect.never, { timeout: 1 })
    const unstarted = service.run(Effect.never, { signal: AbortSignal.abort() })
    const handlers = {
      "/failure": timedOut,
      "/defect": Effect.orDie(timedOut),
      "/unstarted": unstarted,
      "/other": Effect.fail("own")
    }
    const url = yield* start(Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) => handlers[url]))
    const replies = yield* Effect.forEach(Object.keys(handlers), (path) => request(url + path).reply)
    expect(replies.map((reply) => reply.status)).toEqual([504, 504, 503, 500])
    expect(JSON.parse(replies[2].body).started).toBe(true)
  })

  test("a client that hangs up cancels the request and its two children, and the request's scope closes", function* (service) {
    const seen = recorder()
    let closed = false
    const child = service.run(Effect.never)
    yield* Effect.forkScoped(
      Stream.runForEach(yield* service.events, (event: any) =>
        event.outcome ? seen.options.onOutcome(event.outcome) : Effect.void
      )
    )
    const url = yield* start(
      Effect.zipRight(
        Effect.addFinalizer(() => Effect.sync(() => (closed = true))),
        Effect.all([child, child], { concurrency: 2 })
      )
    )
    const held = request(`${url}/x`)
    yield* running(service, 3)
    held.hangUp()
    yield* eventually(() => expect([seen.names(), closed]).toEqual([Array(3).fill("Cancelled:CallerLeft"), true]))
  })

  test(
    "the scope also closes when the client hangs up between the timeout and its 504",
    function* (service) {
      let closed = false
      const release = yield* Deferred.make<void>()
      const work = Effect.zipRight(
        Effect.addFinalizer(() => Effect.sync(() => (closed = true))),
        Effect.onInterrupt(Effect.never, () => Deferred.await(release))
      )
      let socket
      const url = yield* start(work, { labels: (incoming) => ((socket = incoming.source.socket), {}) })
      const held = request(`${url}/x`)
      yield* running(service, 1)
      yield* service.cancelAll()
      held.hangUp()
      yield* eventually(() => expect(socket.closed).toBe(true))
      yield* Deferred.succeed(release, undefined)
      yield* eventually(() => expect(closed).toBe(true))
    },
    { cleanupGrace: "1 minute" }
  )

  test("pre-response handlers set in the handler are kept", function* () {
    const url = yield* start(
      Effect.as(
        HttpApp.appendPreResponseHandler((_, response) =>
          Effect.succeed(HttpServerResponse.setHeader(response, "x-late", "kept"))
        ),
        text("ok")
      )
    )
    expect((yield* request(`${url}/x`).reply).headers["x-late"]).toBe("kept")
  })

  test("while draining, every response says Connection: close", function* (service) {
    const release = yield* Deferred.make<void>()
    const handler = Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) =>
      Effect.zipRight(Deferred.await(release), url === "/fail" ? Effect.fail("own") : Effect.succeed(text("ok")))
    )
    const url = yield* start(handler, { skip: (request) => request.url === "/health" })
    const keepAlive = { headers: { connection: "keep-alive" } }
    const before = [request(`${url}/ok`, keepAlive), request(`${url}/fail`, keepAlive)]
    yield* running(service, 2)
    const draining = yield* Effect.fork(service.drain("1 minute"))
    yield* Effect.yieldNow()
    const refused = yield* request(`${url}/x`, keepAlive).reply
    yield* Deferred.succeed(release, undefined)
    const replies = [
      refused,
      ...(yield* Effect.forEach([...before, request(`${url}/health`, keepAlive)], (sent) => sent.reply))
    ]
    expect(replies.map((reply) => `${reply.status} ${reply.headers.connection}`)).toEqual([
      "503 close",
      "200 close",
      "500 close",
      "200 close"
    ])
    expect(yield* Fiber.join(draining)).toEqual({ finished: 2, cancelled: 0 })
  })

  if (mount !== "any app") {
    test(
      "a route that is declared uninterruptible stays so",
      function* (service) {
        const release = yield* Deferred.make<void>()
        let committed = false
        const url = yield* start(
          Effect.map(Deferred.await(release), () => text((committed = true))),
          {},
          { uninterruptible: true }
        )
        const held = request(`${url}/x`)
        yield* running(service, 1)
        yield* service.cancelAll()
        expect((yield* held.reply).status).toBe(503)
        yield* Deferred.succeed(release, undefined)
        yield* eventually(() => expect(committed).toBe(true))
      },
      { cleanupGrace: 0 }
    )
  }

  test("a streamed body is a labelled call without a deadline, and a cancel cuts it", function* (service) {
    const body = Stream.encodeText(Stream.concat(Stream.make("first"), Stream.never))
    const url = yield* start(Effect.succeed(HttpServerResponse.stream(body)), {
      timeout: "1 minute",
      labels: () => ({ user: "42" })
    })
    const response = yield* Effect.promise(() => fetch(`${url}/feed`))
    expect(yield* service.list()).toMatchObject([
      {
        description: "GET /feed (response body)",
        labels: { user: "42" },
        parentId: undefined,
        remaining: Duration.infinity
      }
    ])
    yield* service.cancelAll()
    yield* Effect.promise(() => expect(response.text()).rejects.toThrow("terminated"))
  })
})
