// What the manual promises of a call, asked inside a handler, in each style of server.
import { Transaction } from "@effect-inflight/core"
import { FailedResponse, HttpErrors } from "@effect-inflight/http"
import { HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Cause, Duration, Effect, Fiber, Option, Stream } from "effect"
import { eventually, request, running, test } from "./harness.js"
import { observed, observedStyles, production } from "./observed.js"

const ok = Effect.succeed(HttpServerResponse.text("ok"))

const tracking = { timeout: "1 minute", labels: () => ({ tenant: "acme" }) }

describe.each(observedStyles)("a handler served with %s", (style) => {
  const start = (handler, around = {}) => observed(style, [{ path: "/x", handler }], { tracking, ...around })
  const lineOf = (logs, wanted) =>
    logs.find(({ annotations, message }) => wanted === message || wanted === annotations["http.status"])

  test(
    "has its open spans listed",
    function* (service) {
      const { spans, url } = yield* start(Effect.withSpan(Effect.never, "load orders"))
      const held = request(`${url}/x`)
      yield* eventually(() => expect(spans.map(({ name }) => name)).toContain("load orders"))
      expect(yield* service.list()).toMatchObject([{ openSpans: [{ name: "load orders" }] }])
      held.hangUp()
    },
    { openSpans: true }
  )

  test(
    "logs with its call's id, description and labels, late ones too",
    function* () {
      const handler = Effect.all([Effect.log("early"), Transaction.setLabels({ user: "42" }), Effect.log("late")])
      const { logs, url } = yield* start(Effect.andThen(handler, ok))
      yield* request(`${url}/x`).reply
      const early = {
        transactionId: 1,
        description: "GET /x",
        tenant: "acme",
        ...(style === production && { service: "shop" })
      }
      expect([lineOf(logs, "early").annotations, lineOf(logs, "late").annotations]).toEqual([
        early,
        { ...early, user: "42" }
      ])
    },
    { annotateLogs: true }
  )

  test(
    "has its call's span as the current one",
    function* () {
      const { spans, url } = yield* start(Effect.withSpan(ok, "inner"))
      yield* request(`${url}/x`).reply
      expect(spans.at(-1).parent.value.name).toBe("GET /x")
    },
    { spans: true }
  )

  test("sets its own timeout, and its calls are children with its labels and deadline", function* (service) {
    const { url } = yield* start(Effect.andThen(Transaction.setTimeout("10 minutes"), service.run(Effect.never)))
    const held = request(`${url}/x`)
    yield* running(service, 2)
    const [call, child] = yield* service.list()
    expect([child.parentId, child.labels, Math.round(Duration.toMinutes(child.remaining))]).toEqual([
      call.id,
      { tenant: "acme" },
      10
    ])
    yield* service.cancel(call.id)
    expect((yield* held.reply).status).toBe(503)
  })

  test("has a streamed body whose calls are that body's children, even with the handler's context", function* (service) {
    const body = Stream.encodeText(Stream.concat(Stream.make("first"), Stream.fromEffect(service.run(Effect.never))))
    // An HttpApi of Effect 4 does this to an endpoint that succeeds with a stream.
    const handler = Effect.map(Effect.context(), (context) =>
      HttpServerResponse.stream(Stream.provideContext(body, context))
    )
    const held = request(`${(yield* start(handler)).url}/x`)
    yield* eventually(() => {
      const [sending, child] = Effect.runSync<any, never>(service.list())
      expect([sending.operation, child.parentId]).toEqual(["GET /x (response body)", sending.id])
    })
    held.hangUp()
  })

  test("fails its call by an answer of 500 or more, with the status alone", function* (service) {
    const outcomes = yield* Effect.forkScoped(
      Stream.runHead(Stream.filter(yield* service.events, (event: any) => event.outcome?._tag === "Failure"))
    )
    for (const status of [499, 500]) {
      const { url } = yield* start(Effect.succeed(HttpServerResponse.text("secret", { status })))
      expect(yield* request(`${url}/x`).reply).toMatchObject({ status, body: "secret" })
    }
    expect(yield* service.stats).toMatchObject({ succeeded: 1, failed: 1 })
    const error = Cause.squash(Option.getOrThrow<any>(yield* Fiber.join(outcomes)).outcome.cause)
    expect([error instanceof FailedResponse, { ...(error as object) }]).toEqual([
      true,
      { _tag: "FailedResponse", status: 500 }
    ])
  })

  test("fails its call by a child's timeout, also where the endpoint declares that error", function* (service) {
    const { url } = yield* start(service.run(Effect.never, { timeout: 1 }), { errors: [HttpErrors.Timeout] })
    expect((yield* request(`${url}/x`).reply).status).toBe(504)
    expect(yield* service.stats).toMatchObject({ succeeded: 0, failed: 1, timedOut: 1 })
  })

  test(
    "has its labels on the log line of a 504 or a 503, a refusal's too",
    function* (service) {
      const labelled = (handler) => Effect.andThen(Transaction.setLabels({ user: "42" }), handler)
      const annotationsOf = (status, handler, around = {}) =>
        Effect.gen(function* () {
          const { logs, url } = yield* start(handler, around)
          yield* request(`${url}/x`).reply
          yield* eventually(() => expect(lineOf(logs, status)).toBeDefined())
          return lineOf(logs, status).annotations
        })
      const late = labelled(service.run(Effect.never, { timeout: 1 }))
      const labels = { tenant: "acme", user: "42", description: "GET /x" }
      expect(
        yield* annotationsOf(504, labelled(Effect.andThen(Transaction.setTimeout(1), Effect.never)))
      ).toMatchObject(labels)
      expect(yield* annotationsOf(504, late)).toMatchObject(labels)
      expect(yield* annotationsOf(504, late, { errors: [HttpErrors.Timeout] })).toMatchObject(labels)
      expect(yield* annotationsOf(200, labelled(ok))).not.toHaveProperty("tenant")
      yield* service.drain(0)
      expect(yield* annotationsOf(503, ok)).toMatchObject({ tenant: "acme" })
    },
    { annotateLogs: true }
  )
})

test(
  "an HttpApi handler keeps its open spans behind middleware that runs it in another fiber",
  function* (service) {
    const routes = [{ path: "/x", handler: Effect.withSpan(Effect.never, "load orders") }]
    const inside = (app) => Effect.interruptible(Effect.flatMap(Effect.fork(app), Fiber.join))
    const { spans, url } = yield* observed("layerHttpApi", routes, { tracking, inside })
    const held = request(`${url}/x`)
    yield* eventually(() => expect(spans.map(({ name }) => name)).toContain("load orders"))
    expect(yield* service.list()).toMatchObject([{ openSpans: [{ name: "load orders" }] }])
    held.hangUp()
  },
  { openSpans: true }
)
