import { NetworkService, TrackedClient } from "@effect-inflight/http"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Context, Effect, Layer, Schema, Stream } from "effect"
import { drain, wrapping } from "./clients.js"
import { recorder, serve, test, transports } from "./harness.js"

const upstream = serve((request, response) =>
  request.url === "/moved" ? response.writeHead(307, { location: "/" }).end() : response.end("1")
)

const onTop = {
  make: (url) =>
    Effect.flatMap(
      Effect.flatMap(TrackedClient.make(), (client) => client.get(url)),
      (response) => response.text
    ),
  stream: (url) => Stream.runDrain(TrackedClient.stream(HttpClientRequest.get(url), (response) => response.stream)),
  NetworkService: (url) =>
    Effect.flatMap(NetworkService.make({ name: "one", baseUrl: url }), (one) =>
      one.call("", {}, { response: Schema.Number })
    )
}

const wrappers = (client) =>
  client.pipe(
    HttpClient.mapRequest(HttpClientRequest.setHeader("x-via", "wrapper")),
    HttpClient.followRedirects(2),
    HttpClient.filterStatusOk,
    HttpClient.retryTransient({ times: 1 })
  )

describe.each(Object.entries(onTop))("%s on top of the layer", (name, request) => {
  test("tracks a request once", function* (service) {
    const server = yield* upstream
    yield* Effect.provide(request(server.url), TrackedClient.layer())
    expect([server.requests.length, (yield* service.stats).succeeded]).toEqual([1, 1])
  })

  test("tracks it once through the wrappers between them", function* (service) {
    const server = yield* upstream
    yield* Effect.provide(request(server.url), Layer.provide(wrapping(wrappers), TrackedClient.layer()))
    expect([server.requests[0].headers["x-via"], (yield* service.stats).succeeded]).toEqual(["wrapper", 1])
  })

  test("has the layer's options as its defaults", function* () {
    const server = yield* upstream
    const seen = recorder()
    const layer = TrackedClient.layer({ timeout: "1 hour", labels: { via: "layer" }, deadlineHeader: "grpc" })
    yield* request(server.url).pipe(TrackedClient.withOptions(seen.options), Effect.provide(layer))
    expect(seen.outcomes[0].transaction.labels.via).toBe("layer")
    // A stream takes no client's timeout.
    expect(server.requests[0].headers["grpc-timeout"] ?? "none").toMatch(name === "stream" ? /^none$/ : /^3\d{6}m$/)
  })
})

test("the layer on top of itself tracks a request once, with the options of both", function* (service) {
  const { url } = yield* upstream
  const seen = recorder()
  const twice = Layer.provide(
    TrackedClient.layer({ labels: { b: "outer" } }),
    TrackedClient.layer({ labels: { a: "inner", b: "inner" } })
  )
  yield* HttpClient.get(url).pipe(TrackedClient.withOptions(seen.options), Effect.provide(twice))
  expect((yield* service.stats).succeeded).toBe(1)
  expect(seen.outcomes[0].transaction.labels).toEqual({ a: "inner", b: "outer" })
})

test("a request that the consumer of a tracked stream makes is tracked", function* (service) {
  const { url } = yield* upstream
  const stream = TrackedClient.stream(HttpClientRequest.get(url), () => Stream.fromEffect(HttpClient.get(url)))
  yield* Effect.provide(Stream.runDrain(stream), TrackedClient.layer())
  expect((yield* service.stats).succeeded).toBe(2)
})

test("a client with a transport of its own stays outside the layer, and still sends after a drain", function* (service) {
  const server = yield* upstream
  const Exporter = Context.GenericTag<any>("Exporter")
  const exporter = Layer.effect(
    Exporter,
    Effect.map(HttpClient.HttpClient, (client) => ({ flush: client.post(server.url) }))
  )
  const app = Layer.provide(exporter, transports.fetch).pipe(
    Layer.provideMerge(Layer.provide(TrackedClient.layer(), transports.fetch))
  )
  yield* Effect.gen(function* () {
    yield* drain(service, 0)
    expect((yield* Effect.flip(HttpClient.get(server.url))).cause).toMatchObject({ reason: "Shutdown" })
    expect((yield* (yield* Exporter).flush).status).toBe(200)
  }).pipe(Effect.provide(app))
  expect(yield* service.stats).toMatchObject({ succeeded: 0, cancelled: 1 })
})
