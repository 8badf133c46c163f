import { TrackedServer } from "@effect-inflight/http"
import { HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { describe, expect } from "@effect/vitest"
import { Cause, Deferred, Effect, Exit, Fiber, Layer, Scope } from "effect"
import { once } from "node:events"
import * as http from "node:http"
import * as http2 from "node:http2"
import * as https from "node:https"
import { connect } from "node:net"
import { text } from "node:stream/consumers"
import { WebSocket } from "undici"
import { certificate } from "../../../support/certificate.js"
import { major } from "../../../support/major.js"
import { eventually, launch, listen, nodeServer, request, running, test, testClock } from "./harness.js"

const done = Effect.succeed(HttpServerResponse.text("done"))

const holdWebSocket = Effect.gen(function* () {
  const socket = yield* (yield* HttpServerRequest.HttpServerRequest).upgrade
  yield* major === 3 ? socket.runRaw(() => {}) : Effect.flatMap(socket.reader, ({ pull }) => Effect.forever(pull))
  return yield* done
})

const start = (server, handler = done, { around = Layer.empty, delay = 0, outside = false, skip = false } = {}) =>
  Effect.gen(function* () {
    const scope = yield* Scope.make()
    const node = NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
    const serving = HttpServer.serve(TrackedServer.middleware({ skip: () => skip })(handler))
    const drain = TrackedServer.layerDrain("1 hour", { delay })
    const layer = outside ? Layer.provide(drain(serving), node) : drain(Layer.provide(serving, node))
    yield* Scope.extend(Layer.build(Layer.merge(layer, around)), scope)
    const { port } = server.address()
    return { port, url: `http://127.0.0.1:${port}`, shutDown: Scope.close(scope, Exit.void) }
  })

/** A peer that says nothing more, and does not close its half by itself. */
const silentPeer = (server, first = "") =>
  Effect.gen(function* () {
    const accepted = once(server, "connection")
    const socket = connect({ port: server.address().port, host: "127.0.0.1", allowHalfOpen: true }).on(
      "error",
      () => {}
    )
    yield* Effect.addFinalizer(() => Effect.sync(() => socket.destroy()))
    socket.resume().write(first)
    const [serverSide] = yield* Effect.promise(() => accepted)
    return { socket, closedByServer: eventually(() => expect(serverSide.destroyed).toBe(true)) }
  })

// Shorter than the 20 and 30 seconds after which the platform and `ws` give up by themselves.
const soon = Effect.timeout("15 seconds")
const endsSoon = (shutDown) => Effect.flatMap(Effect.forkDaemon(shutDown), (fiber) => soon(Fiber.join(fiber)))

const servers = {
  "HTTP/1": () => http.createServer(),
  TLS: (keys) => https.createServer(keys),
  "HTTP/2": () => http2.createServer(),
  "HTTP/2 over TLS": (keys) => http2.createSecureServer(keys)
}

describe("layerDrain", () => {
  for (const [name, create] of Object.entries(servers)) {
    test(`closes a silent connection to a server for ${name} that has had no request`, function* () {
      const { cert, key, remove } = yield* Effect.promise(certificate)
      remove()
      for (const outside of [false, true]) {
        const server = create({ cert, key })
        const { shutDown } = yield* start(server, done, { outside })
        const { closedByServer } = yield* silentPeer(server)
        yield* endsSoon(shutDown)
        yield* closedByServer
      }
    })
  }

  test("closes a WebSocket whose peer is silent, and gives a live one its close frame", function* () {
    const server = http.createServer()
    const { shutDown, url } = yield* start(server, holdWebSocket, { skip: true })
    const upgrade =
      "Connection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ=="
    const silent = yield* silentPeer(server, `GET / HTTP/1.1\r\nHost: a\r\n${upgrade}\r\n\r\n`)
    yield* eventually(() => expect(silent.socket.bytesRead).toBeGreaterThan(0))
    const live = new WebSocket(url.replace("http", "ws"))
    yield* Effect.promise(() => once(live, "open"))
    const closed = once(live, "close")
    yield* endsSoon(shutDown)
    yield* silent.closedByServer
    expect((yield* Effect.promise(() => closed))[0].code).toBe(major === 3 ? 1005 : 1001)
  })

  test("sends an HTTP/2 client a GOAWAY, finishes its running request, and closes its session", function* (service) {
    const release = yield* Deferred.make<void>()
    const { shutDown, url } = yield* start(http2.createServer(), Effect.andThen(Deferred.await(release), done))
    const session = http2.connect(url)
    const [goaway, body] = [once(session, "goaway"), text(session.request())]
    yield* running(service, 1)
    const closing = yield* Effect.fork(shutDown)
    expect((yield* Effect.promise(() => goaway))[0]).toBe(http2.constants.NGHTTP2_NO_ERROR)
    yield* Deferred.succeed(release, undefined)
    expect(yield* Effect.promise(() => body)).toBe("done")
    yield* Fiber.join(closing)
    yield* eventually(() => expect(session.destroyed).toBe(true))
  })

  test("leaves alone another server that starts while it is built", function* () {
    const other = http.createServer()
    const around = Layer.scopedDiscard(Effect.provideService(listen(other), Scope.Scope, yield* Effect.scope))
    const { shutDown } = yield* start(http.createServer(), done, { around })
    yield* shutDown
    other.on("request", (_, response) => response.end("other"))
    expect((yield* request(`http://127.0.0.1:${(other.address() as any).port}`).reply).body).toBe("other")
  })

  test("with a delay, is draining at once but still serves, and tells each client to go elsewhere", function* (service) {
    const clock = yield* testClock
    const { shutDown, url } = yield* start(http.createServer(), done, { delay: 5000 }).pipe(Effect.withClock(clock))
    const closing = yield* Effect.fork(Effect.withClock(shutDown, clock))
    yield* eventually(() => expect(Effect.runSync(service.isDraining)).toBe(true))
    expect(yield* request(url, { headers: { connection: "keep-alive" } }).reply).toMatchObject({
      status: 200,
      headers: { connection: "close" }
    })
    yield* clock.adjust(5000)
    yield* Fiber.join(closing)
    expect((yield* request(url).reply).status).toBeUndefined()
  })

  test("answers Expect: 100-continue once, however many layers watch the server", function* (service) {
    const drain = TrackedServer.layerDrain("1 hour")
    const serving = drain(HttpServer.serve(TrackedServer.middleware()(done)))
    const url = yield* launch(drain(Layer.provideMerge(serving, nodeServer())))
    expect((yield* request(url, { headers: { expect: "100-continue" } }).reply).body).toBe("done")
    expect((yield* service.stats).succeeded).toBe(1)
  })

  test("a bad delay fails at start-up", function* () {
    const cause = yield* Effect.flip(Effect.sandbox(start(http.createServer(), done, { delay: -1 })))
    expect(String(Cause.squash(cause))).toContain("delay is -1")
  })
})
