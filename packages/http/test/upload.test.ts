import { HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Layer, Stream } from "effect"
import { connect } from "node:net"
import { eventually, launch, nodeServer, running, test } from "./harness.js"
import { styles } from "./serving.js"

const start = (handler, tracking = {}) =>
  launch(Layer.provideMerge(styles.layerRouter([{ method: "POST", path: "/", handler }], { tracking }), nodeServer()))

/** A POST on a bare socket, which has sent its headers and keeps what it gets. */
const post = (url: string, length: number, headers = "") =>
  Effect.acquireRelease(
    Effect.sync(() => {
      const socket = connect(Number(new URL(url).port), "127.0.0.1")
      const client = { socket, answer: "", errors: [] as Array<string> }
      socket.on("data", (chunk) => (client.answer += chunk)).on("error", (error: any) => client.errors.push(error.code))
      socket.write(`POST / HTTP/1.1\r\nHost: a\r\nContent-Length: ${length}\r\n${headers}\r\n`)
      return client
    }),
    ({ socket }) => Effect.sync(() => socket.destroy())
  )

const answered = (client, status: number) =>
  eventually(() => expect(client.answer).toMatch(new RegExp(`^HTTP/1.1 ${status} .*\r\n\r\n\\{.*\\}$`, "s")))

const readers = {
  json: (request) => request.json,
  arrayBuffer: (request) => request.arrayBuffer,
  stream: (request) => Stream.runDrain(request.stream),
  multipart: (request) => request.multipart
}
const reading = (read) =>
  Effect.as(Effect.flatMap(HttpServerRequest.HttpServerRequest, read), HttpServerResponse.empty())

describe.each(Object.keys(readers))("while %s waits for a slow upload", (name) => {
  const slowly = (url) =>
    Effect.tap(
      post(url, 1000, "Content-Type: multipart/form-data; boundary=b\r\n"),
      ({ socket }) => void socket.write("--b")
    )

  test("the deadline gives a 504, and the connection can be used again", function* () {
    const client = yield* slowly(yield* start(reading(readers[name]), { timeout: 100 }))
    yield* answered(client, 504)
    client.answer = ""
    client.socket.write("x".repeat(997) + "GET /next HTTP/1.1\r\nHost: a\r\n\r\n")
    yield* eventually(() => expect(client.answer).toMatch(/^HTTP\/1.1 (404|504)/))
  })

  test("a child's deadline gives a 504", function* (service) {
    yield* answered(yield* slowly(yield* start(service.run(reading(readers[name]), { timeout: 100 }))), 504)
  })

  test("a cancel gives a 503, and a hang-up cancels the call", function* (service) {
    const url = yield* start(reading(readers[name]))
    const cancelled = yield* slowly(url)
    yield* running(service, 1)
    yield* service.cancelAll()
    yield* answered(cancelled, 503)
    const leaving = yield* slowly(url)
    yield* running(service, 1)
    leaving.socket.destroy()
    yield* running(service, 0)
  })
})

describe("a client that goes on to send 8 MiB on a connection that will close", () => {
  const size = 8 * 2 ** 20

  // It sends only once the answer is out, which is the worst case of a client that reads only after it has sent.
  const sendsAll = (client, status: number) =>
    Effect.gen(function* () {
      yield* answered(client, status)
      const sent = yield* Effect.promise(() => new Promise((done) => client.socket.write(Buffer.alloc(size), done)))
      yield* eventually(() => expect(client.socket.closed).toBe(true))
      expect([sent ?? "sent", client.errors]).toEqual(["sent", []])
    })

  test("is not reset by a server that drains", function* (service) {
    const url = yield* start(Effect.never)
    yield* service.drain(0)
    yield* sendsAll(yield* post(url, size), 503)
  })

  test(
    "nor by one that is overloaded",
    function* (service) {
      const url = yield* start(Effect.never)
      yield* Effect.forkScoped(service.run(Effect.never))
      yield* running(service, 1)
      yield* sendsAll(yield* post(url, size, "Connection: close\r\n"), 503)
    },
    { maxInFlight: 1 }
  )

  test("nor after a malformed deadline", function* () {
    yield* sendsAll(yield* post(yield* start(Effect.never), size, "Connection: close\r\ngrpc-timeout: x\r\n"), 400)
  })

  test("nor when a handler answers during a drain without reading", function* (service) {
    const release = yield* Deferred.make<void>()
    const url = yield* start(Effect.as(Deferred.await(release), HttpServerResponse.text("{}", { status: 401 })))
    const client = yield* post(url, size)
    yield* running(service, 1)
    yield* Effect.fork(service.drain("1 minute"))
    yield* eventually(() => expect(Effect.runSync(service.isDraining)).toBe(true))
    yield* Deferred.succeed(release, undefined)
    yield* sendsAll(client, 401)
  })
})

test("a refused client that never finishes its upload is closed all the same", function* (service) {
  const url = yield* start(Effect.never)
  yield* service.drain(0)
  const client = yield* post(url, 1000)
  yield* answered(client, 503)
  yield* eventually(() => expect(client.socket.closed).toBe(true))
})
