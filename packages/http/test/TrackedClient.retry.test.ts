import { NetworkService, TrackedClient } from "@effect-inflight/http"
import { HttpClient } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Schema } from "effect"
import { notStarted } from "../src/internal/refusal.js"
import { closedPort, drain, layered, onTestClock, overEachTransport } from "./clients.js"
import { running, serve } from "./harness.js"

const { isSafeToRetry } = TrackedClient

const refusal = (started: boolean) => (_, response) =>
  response
    .writeHead(503, started ? {} : notStarted)
    .end(JSON.stringify({ _tag: "Cancelled", reason: "Requested", started }))

/** A POST through each kind of client. It gives the response or the error. */
const posts = {
  make: (url) => Effect.flatMap(TrackedClient.make(), (client) => client.post(url)),
  layer: (url) => Effect.flatMap(layered(), (client) => client.post(url)),
  "layer with a status filter": (url) =>
    Effect.flatMap(layered(), (client) => HttpClient.filterStatusOk(client).post(url)),
  NetworkService: (url) =>
    Effect.flatMap(NetworkService.make({ name: "one", baseUrl: url }), (one) =>
      one.call("", {}, { response: Schema.Unknown })
    )
}

overEachTransport((test) => {
  describe.each(Object.entries(posts))("isSafeToRetry, for %s,", (_, post) => {
    const verdict = (url) => Effect.map(Effect.merge(post(url)), isSafeToRetry)
    const verdictOn = (handler) => Effect.flatMap(serve(handler), ({ url }) => verdict(url))

    test("is true for a refusal here, a refusal there and a connection that was never made", function* (service) {
      expect(yield* verdictOn(refusal(false))).toBe(true)
      const url = yield* closedPort
      expect([yield* verdict(url), yield* verdict(url.replace("127.0.0.1", "localhost"))]).toEqual([true, true])
      yield* drain(service, 0)
      expect(yield* verdictOn(() => {})).toBe(true)
    })

    test("is false for any other answer, and for a connection that broke", function* () {
      for (const handler of [
        refusal(true),
        (_, response) => response.writeHead(503).end("from a proxy"),
        (_, response) => response.writeHead(504).end(),
        (_, response) => response.writeHead(200, notStarted).end("1"),
        (_, response) => response.destroy()
      ]) {
        expect(yield* verdictOn(handler)).toBe(false)
      }
    })

    test("is false for a failure behind a redirect, since the first server may have done the work", function* () {
      for (const location of [yield* closedPort, drain, (yield* serve(refusal(false))).url]) {
        expect(yield* verdictOn((_, response) => response.writeHead(303, { location }).end())).toBe(false)
      }
    })

    test("is false for a cancel or a timeout of a request that was sent", function* (service) {
      const server = yield* serve(() => {})
      const cancelled = yield* Effect.fork(verdict(server.url))
      yield* server.received()
      yield* service.cancelAll()
      const timedOut = yield* onTestClock(TrackedClient.withOptions({ timeout: 100 })(post(server.url)))
      yield* server.received(2)
      expect([yield* Fiber.join(cancelled), isSafeToRetry(yield* timedOut.errorAfter(100))]).toEqual([false, false])
    })
  })

  test("isSafeToRetry is false for the read of a body that was cancelled, even before it started", function* (service) {
    const { url } = yield* serve((_, response) => response.write("done"))
    const client = yield* layered()
    const reading = yield* Effect.fork(Effect.flip((yield* client.post(url)).text))
    yield* running(service, 1)
    yield* service.cancelAll()
    const controller = new AbortController()
    const response = yield* TrackedClient.withOptions({ signal: controller.signal })(client.post(url))
    controller.abort()
    expect([yield* Fiber.join(reading), yield* Effect.flip(response.text)].map(isSafeToRetry)).toEqual([false, false])
  })

  test("retryTransient repeats a timeout of `make`", function* () {
    const server = yield* serve((_, response) => server.requests.length > 1 && response.end("second"))
    const client = HttpClient.retryTransient(yield* TrackedClient.make({ timeout: 300 }), { times: 3 })
    const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response: any) => response.text))
    yield* server.received()
    yield* call.adjust(300)
    expect(yield* call.result).toBe("second")
  })
})

it("isSafeToRetry is false for what it does not know", () => {
  const values = [undefined, null, "503", new Error("refused"), { _tag: "Cancelled", started: false }, { status: 503 }]
  expect(values.filter(isSafeToRetry)).toEqual([])
})
