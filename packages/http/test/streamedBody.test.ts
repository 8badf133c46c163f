import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpApp, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Fiber, Layer, Stream } from "effect"
import { get } from "node:http"
import { PassThrough } from "node:stream"
import { eventually, launch, nodeServer, request, running, test } from "./harness.js"
import { styles } from "./serving.js"

describe("a streamed body", () => {
  const start = (handler) =>
    launch(Layer.provideMerge(styles.middleware([{ path: "/*", handler }], { tracking: {} }), nodeServer()))
  const streamed = (stream) =>
    Effect.succeed(HttpServerResponse.stream(Stream.encodeText(stream), { status: 201, contentType: "text/x-own" }))

  test("arrives whole, and HEAD starts no call for it", function* (service) {
    const url = yield* start(streamed(Stream.concat(Stream.make("a"), Stream.make("b"))))
    expect(yield* request(url).reply).toMatchObject({
      status: 201,
      headers: { "content-type": "text/x-own" },
      body: "ab",
      whole: true
    })
    yield* request(url, { method: "HEAD" }).reply
    expect(yield* service.stats).toMatchObject({ succeeded: 3, cancelled: 0 })
  })

  test("that fails is an error for the client", function* (service) {
    const url = yield* start(streamed(Stream.concat(Stream.make("part"), Stream.fail("broken"))))
    expect(yield* request(url).reply).toMatchObject({ status: 201, body: "part", whole: false })
    expect((yield* service.stats).failed).toBe(1)
  })

  test("ends when its client hangs up", function* (service) {
    const url = yield* start(streamed(Stream.concat(Stream.make("part"), Stream.never)))
    const response = yield* Effect.promise(() => fetch(url))
    yield* Effect.promise(() => response.body!.cancel())
    yield* running(service, 0)
    expect((yield* service.stats).cancelled).toBe(1)
  })

  test("is cut even when its client has stopped reading", function* (service) {
    let socket
    const endless = streamed(Stream.repeatValue("x".repeat(2 ** 16)))
    const url = yield* start(
      Effect.flatMap(
        HttpServerRequest.HttpServerRequest,
        (incoming: any) => ((socket = incoming.source.socket), endless)
      )
    )
    get(url, { agent: false }, (response) => response.pause().on("error", () => {}))
    yield* eventually(() => expect(socket?.writableLength).toBeGreaterThan(0))
    yield* service.cancelAll()
    expect(socket.destroyed).toBe(true)
  })

  test("from a Node stream, as a file is, is a call too", function* (service) {
    const sources: Array<PassThrough> = []
    const url = yield* start(
      Effect.sync(() =>
        HttpServerResponse.raw((sources.unshift(new PassThrough()), sources[0].write("part"), sources[0]))
      )
    )
    const whole = request(url)
    yield* eventually(() => sources[0].end("s"))
    expect(yield* whole.reply).toMatchObject({ body: "parts", whole: true })
    const response = yield* Effect.promise(() => fetch(url))
    expect(yield* service.cancelAll()).toBe(1)
    yield* Effect.promise(() => expect(response.text()).rejects.toThrow())
    yield* eventually(() => expect(sources[0].destroyed).toBe(true))
  })

  test("that begins during a drain is admitted and waited for", function* (service) {
    const [respond, finish] = [yield* Deferred.make<void>(), yield* Deferred.make<string>()]
    const url = yield* start(
      Effect.zipRight(Deferred.await(respond), streamed(Stream.fromEffect(Deferred.await(finish))))
    )
    const held = request(url)
    yield* running(service, 1)
    const draining = yield* Effect.fork(service.drain("1 minute"))
    yield* Effect.yieldNow()
    yield* Deferred.succeed(respond, undefined)
    yield* eventually(() => expect(Effect.runSync(service.stats)).toMatchObject({ succeeded: 1, running: 1 }))
    yield* Deferred.succeed(finish, "all")
    expect([yield* Fiber.join(draining), yield* held.reply]).toMatchObject([
      { finished: 2, cancelled: 0 },
      { body: "all", whole: true }
    ])
  })

  test("works in a web handler", function* (service) {
    const app = Effect.provideService(
      TrackedServer.middleware()(streamed(Stream.make("a", "b"))),
      TransactionService,
      service
    )
    const response = yield* Effect.promise(() => HttpApp.toWebHandler(app)(new Request("http://service.test/feed")))
    expect(yield* Effect.promise(() => response.text())).toBe("ab")
  })
})
