import { Transaction } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { HttpClient } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, Stream } from "effect"
import { inspect } from "node:util"
import { beneath, layered, listed, onTestClock, overEachTransport, reasonOf } from "./clients.js"
import { eventually, recorder, running, serve, trickle } from "./harness.js"

/** A server that sends the headers and a first chunk, and then only what the test writes. */
const manual = Effect.gen(function* () {
  const replies: Array<any> = []
  const server = yield* serve((_, response) => {
    replies.push(response)
    response.writeHead(200, { "content-type": "text/plain" }).write("first")
  })
  return { ...server, replies }
})

const collect = (response, seen: Array<string>) =>
  Stream.runForEach(Stream.decodeText(response.stream), (text) => Effect.sync(() => seen.push(text)))

overEachTransport((test) => {
  describe("until the headers", () => {
    test("it returns without the body, and an unread body is no call", function* (service) {
      const server = yield* manual
      const response = yield* (yield* layered()).get(server.url)
      expect(response.status).toBe(200)
      expect(yield* service.stats).toMatchObject({ running: 0, succeeded: 1 })
    })

    test("a timeout is the cause of an error without secrets, and closes the socket", function* () {
      const server = yield* serve(() => {})
      const client = yield* layered({ timeout: 300 })
      const call = yield* onTestClock(client.get(`${server.url}/a?key=secret`, { headers: { "x-key": "secret" } }))
      yield* server.received()
      const error = yield* call.errorAfter(300)
      expect([reasonOf(error), error.cause._tag, error.cause.reason]).toEqual(["Transport", "TimeoutError", "Deadline"])
      expect(error.message).toContain("timed out after 300ms")
      expect(JSON.stringify(error) + inspect(error, { depth: 8 })).not.toContain("secret")
      yield* server.socketClosed
    })

    test("retryTransient repeats a timeout", function* () {
      const server = yield* serve((_, response) => server.requests.length > 1 && response.end("second"))
      const client = HttpClient.retryTransient(yield* layered({ timeout: 300 }), { times: 3 })
      const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response: any) => response.text))
      yield* server.received()
      yield* call.adjust(300)
      expect(yield* call.result).toBe("second")
    })

    test("retryTransient leaves a cancel alone", function* (service) {
      const server = yield* serve(() => {})
      const client = HttpClient.retryTransient(yield* layered(), { times: 3 })
      const fiber = yield* Effect.fork(Effect.flip(client.get(server.url)))
      yield* server.received()
      yield* service.cancelAll({ details: "enough" })
      expect((yield* Fiber.join(fiber)).cause).toMatchObject({ _tag: "Cancelled", details: "enough" })
      yield* server.socketClosed
      expect(server.requests).toHaveLength(1)
    })
  })

  describe("a body that is read whole", () => {
    test("has what is left of the request's deadline", function* (service) {
      const replies: Array<any> = []
      const server = yield* serve((_, response) => replies.push(response))
      const client = yield* layered({ timeout: 1000 })
      const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response: any) => response.json))
      yield* server.received()
      yield* call.adjust(600)
      replies[0].write("{")
      yield* listed(service, `GET ${server.url}/ (response body)`)
      const error = yield* call.errorAfter(400)
      expect([reasonOf(error), error.cause._tag, error.cause.elapsed]).toEqual([
        "Decode",
        "TimeoutError",
        Duration.millis(400)
      ])
      yield* server.socketClosed
    })

    test("fails at once, and closes the socket, when the read starts after the deadline", function* () {
      const server = yield* manual
      const client = yield* layered({ timeout: 1000 })
      let arrived = false
      const late = (response) => ((arrived = true), Effect.zipRight(Effect.sleep(2000), response.text))
      const call = yield* onTestClock(Effect.flatMap(client.get(server.url), late))
      yield* eventually(() => expect(arrived).toBe(true))
      expect((yield* call.errorAfter(2000)).cause._tag).toBe("TimeoutError")
      yield* server.socketClosed
    })

    test(
      "has no deadline when the request had none",
      function* (service) {
        const server = yield* manual
        const response = yield* (yield* layered({ timeout: 0 })).get(server.url)
        yield* Effect.forkScoped(response.text)
        yield* running(service, 1)
        expect((yield* service.list())[0].remaining).toEqual(Duration.infinity)
      },
      { timeout: "1 minute" }
    )

    test("is whole at any size, and takes no more sockets than the plain client's", function* () {
      const socketsOf = function* (client) {
        const sockets = new Set()
        const server = yield* serve((request, response) => {
          sockets.add(request.socket)
          response.end("x".repeat(Number(request.url.slice(1))))
        })
        for (const size of [5, 0, 1, 16_384, 65_535, 65_536, 200_000, 5, 5, 5]) {
          const response = yield* client.get(`${server.url}/${size}`)
          expect((yield* response.text).length).toBe(size)
        }
        return sockets.size
      }
      const plain = yield* socketsOf(yield* HttpClient.HttpClient)
      expect(yield* socketsOf(yield* layered())).toBeLessThanOrEqual(plain)
    })

    test("is bounded by maxBodySize", function* () {
      const server = yield* serve(trickle)
      const response = yield* (yield* layered({ maxBodySize: 3 })).get(server.url)
      expect((yield* Effect.flip(response.text)).message).toContain("maxBodySize, 3 bytes")
      yield* server.socketClosed
    })

    test("is one call, however often and in whatever form it is read", function* (service) {
      const { url } = yield* serve((_, response) => response.end('{"a":1}'))
      const response = yield* (yield* layered()).get(url)
      const forms = [response.json, response.text, response.json]
      expect(yield* Effect.all(forms, { concurrency: "unbounded" })).toEqual([{ a: 1 }, '{"a":1}', { a: 1 }])
      expect(yield* Stream.mkString(Stream.decodeText(response.stream))).toBe('{"a":1}')
      expect((yield* service.stats).succeeded).toBe(2)
    })

    test("is tracked in the error of a status filter beneath the layer too", function* () {
      const server = yield* serve((_, response) => response.writeHead(500).write("too long"))
      const client = yield* beneath(HttpClient.filterStatusOk)(layered({ maxBodySize: 3 }))
      const { response } = yield* Effect.flip(client.get(server.url))
      expect((yield* Effect.flip(response.text)).message).toContain("maxBodySize")
    })
  })

  describe("response.stream", () => {
    test("is live, and outlasts the timeout and maxBodySize", function* () {
      const server = yield* manual
      const seen: Array<string> = []
      const client = yield* layered({ timeout: 1000, maxBodySize: 1 })
      const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response) => collect(response, seen)))
      yield* eventually(() => expect(seen).toEqual(["first"]))
      yield* call.adjust(60_000)
      server.replies[0].end("last")
      yield* call.result
      expect(seen).toEqual(["first", "last"])
    })

    test("ends at idleTimeout", function* () {
      const server = yield* manual
      const seen: Array<string> = []
      const client = yield* layered({ idleTimeout: 5000 })
      const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response) => collect(response, seen)))
      yield* eventually(() => expect(seen).toEqual(["first"]))
      expect((yield* call.errorAfter(5000)).cause.reason).toBe("Idle")
      yield* server.socketClosed
    })

    test("keeps the labels of its request after the call around that has ended, and can be cancelled by them", function* (service) {
      const server = yield* manual
      const get = (yield* layered({ labels: { client: "a" } })).get(server.url)
      const response = yield* service.run(TrackedClient.withOptions({ labels: { option: "b" } })(get), {
        labels: { user: "42" }
      })
      const fiber = yield* Effect.fork(Effect.flip(Stream.runDrain(response.stream)))
      yield* running(service, 1)
      expect(yield* service.cancelWhere({ labels: { client: "a", option: "b", user: "42" } })).toBe(1)
      const error = yield* Fiber.join(fiber)
      expect([reasonOf(error), error.cause._tag]).toEqual(["Decode", "Cancelled"])
      yield* server.socketClosed
    })

    test("closes the socket when its consumer stops early", function* () {
      const server = yield* serve(trickle)
      const seen = recorder()
      const response = yield* TrackedClient.withOptions(seen.options)((yield* layered()).get(server.url))
      yield* Stream.runDrain(Stream.take(response.stream, 2))
      yield* server.socketClosed
      expect(seen.names()).toEqual(["Success", "Cancelled:CallerLeft"])
    })

    test("is not used up by logging the response", function* () {
      const { url } = yield* serve((_, response) => response.setHeader("content-type", "text/plain").end("whole"))
      const response = yield* (yield* layered()).get(url)
      expect(JSON.parse(JSON.stringify(response))).toMatchObject({ status: 200, headers: { "content-length": "5" } })
      expect(yield* Stream.mkString(Stream.decodeText(response.stream))).toBe("whole")
    })
  })

  describe.each(["a cancel", "a cut"])("after %s, reading the response in the error fails and does not wait", (end) => {
    const reads = { text: (response) => response.text, stream: (response) => Stream.runDrain(response.stream) }
    for (const [form, read] of Object.entries(reads)) {
      test(`for a body that was read as ${form}`, function* (service) {
        const server = yield* manual
        const fiber = yield* Effect.fork(Effect.flip(read(yield* (yield* layered()).get(server.url))))
        yield* running(service, 1)
        yield* end === "a cancel" ? service.cancelAll() : Effect.sync(() => server.replies[0].destroy())
        const { message, response } = yield* Fiber.join(fiber)
        yield* server.socketClosed
        expect(response.status).toBe(200)
        for (const again of Object.values(reads)) expect((yield* Effect.flip(again(response))).message).toBe(message)
      })
    }
  })

  test("so does the response in the error of a body that make has read", function* () {
    const server = yield* manual
    const error = yield* Effect.flip((yield* TrackedClient.make({ maxBodySize: 3 })).get(server.url))
    yield* server.socketClosed
    expect((yield* Effect.flip(error.response.text)).message).toContain("maxBodySize")
  })

  test("withScope on top of the layer still closes the socket with its scope", function* () {
    const server = yield* manual
    const client = HttpClient.withScope(yield* layered({ timeout: "1 minute" }))
    const response = yield* Effect.scoped(client.get(server.url))
    yield* server.socketClosed
    // The response is still in use here, so it was not the garbage collector that closed the socket.
    expect(response.status).toBe(200)
  })

  test("a client beneath the layer runs inside the request's call", function* () {
    const { url } = yield* serve((_, response) => response.end())
    const calls: Array<any> = []
    const look = HttpClient.tap(() => Effect.map(Transaction.current, (call) => calls.push(call)))
    yield* (yield* beneath(look)(layered())).get(url)
    expect(calls).toMatchObject([{ value: { description: `GET ${url}/` } }])
  })
})
