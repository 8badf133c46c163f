import { NetworkService, TrackedClient, TrackedServer } from "@effect-inflight/http"
import { HttpClientRequest, HttpServer, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Layer, Schema, Stream } from "effect"
import { drain, layered, overEachTransport, recordingSpans } from "./clients.js"
import { launch, nodeServer, recorder, running, serve, test } from "./harness.js"

const one = serve((_, response) => response.end("1"))

describe("the operation, which also names the span,", () => {
  const names = (effect) =>
    Effect.gen(function* () {
      const seen = recorder()
      const spans: Array<any> = []
      yield* recordingSpans(spans)(TrackedClient.withOptions(seen.options)(effect))
      const operations = seen.outcomes.map(({ transaction }) => transaction.operation)
      expect(spans.filter(({ kind }) => kind !== "client").map(({ name }) => name)).toEqual(operations)
      return operations
    })

  test(
    "is a request's method and host",
    function* () {
      const { url } = yield* one
      const target = `${url}/users/42?key=secret`
      const requests = Effect.all([
        (yield* TrackedClient.make()).post(target),
        Effect.flatMap((yield* layered()).post(target), (response: any) => response.text),
        Stream.runDrain(TrackedClient.stream(HttpClientRequest.post(target), (response) => response.stream))
      ])
      expect(yield* names(requests)).toEqual(Array(4).fill(`POST ${new URL(url).host}`))
    },
    { spans: true }
  )

  test(
    "is a NetworkService's name and path, without ids",
    function* () {
      const service = yield* NetworkService.make({ name: "billing", baseUrl: (yield* one).url })
      const call = (path, operation?) => service.call(path, {}, { response: Schema.Number, operation })
      const calls = Effect.all([call("invoices/42/pay?key=secret"), call("users:batch"), call(""), call("a", "own")])
      expect(yield* names(calls)).toEqual(["billing invoices/:id/pay", "billing users:batch", "billing", "own"])
    },
    { spans: true }
  )
})

describe("the layer reads the body of a request that has been answered", () => {
  test(
    "while the service is full",
    function* (service) {
      const response = yield* (yield* layered()).get((yield* one).url)
      yield* Effect.forkScoped(service.run(Effect.never))
      yield* running(service, 1)
      expect(yield* response.text).toBe("1")
    },
    { maxInFlight: 1 }
  )

  test("while the service drains", function* (service) {
    const response = yield* (yield* layered()).get((yield* one).url)
    const handle = yield* service.start(Effect.never)
    const draining = yield* Effect.fork(drain(service, "1 minute"))
    yield* service.awaitDraining
    expect(yield* Stream.mkString(Stream.decodeText(response.stream))).toBe("1")
    yield* handle.cancel()
    yield* Fiber.join(draining)
  })
})

overEachTransport((test) => {
  const sources = {
    "TrackedClient.stream": (url) => TrackedClient.stream(HttpClientRequest.get(url), (response) => response.stream),
    "the layer's response.stream": (url) =>
      Stream.unwrap(
        Effect.map(
          Effect.flatMap(layered(), (client) => client.get(url)),
          (response: any) => response.stream
        )
      )
  }
  for (const [name, source] of Object.entries(sources)) {
    test(`a handler may pull one chunk of ${name} and return the rest as its body`, function* () {
      let reply
      const upstream = yield* serve((_, response) => (reply = response).write("1"))
      const handler = Effect.gen(function* () {
        const pull = yield* Stream.toPull(source(upstream.url))
        const first = Stream.fromIterable(yield* pull)
        return HttpServerResponse.stream(Stream.concat(first, Stream.fromPull(Effect.succeed(pull))))
      })
      const url = yield* launch(
        HttpServer.serve(TrackedServer.middleware()(handler)).pipe(Layer.provideMerge(nodeServer()))
      )
      const response = yield* Effect.promise(() => fetch(url))
      for (const chunk of "2345678")
        yield* Effect.async<void>((resume) => void reply.write(chunk, () => resume(Effect.void)))
      reply.end()
      expect(yield* Effect.promise(() => response.text())).toBe("12345678")
    })
  }
})
