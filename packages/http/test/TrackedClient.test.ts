import { TrackedClient } from "@effect-inflight/http"
import { Cookies, HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Chunk, Duration, Effect, Fiber, Schema, Stream } from "effect"
import { gzipSync } from "node:zlib"
import { major } from "../../../support/major.js"
import { beneath, onTestClock, overEachTransport, reasonOf } from "./clients.js"
import { eventually, recorder, serve, trickle } from "./harness.js"

const body = (response) => response.stream

overEachTransport((test, name) => {
  describe("the deadline", () => {
    const stalls = {
      "no answer": () => {},
      "a body that trickles for ever": trickle,
      "half a JSON body, then silence": (_, response) =>
        response.writeHead(200, { "content-type": "application/json" }).write('{"a":')
    }
    for (const [what, handler] of Object.entries(stalls)) {
      test(`ends ${what} with TimeoutError, and closes the socket`, function* () {
        const server = yield* serve(handler)
        const client = yield* TrackedClient.make({ timeout: 300 })
        const call = yield* onTestClock(Effect.flatMap(client.get(server.url), (response) => response.json))
        yield* server.received()
        expect(yield* call.errorAfter(300)).toMatchObject({
          _tag: "TimeoutError",
          reason: "Deadline",
          elapsed: Duration.millis(300)
        })
        yield* server.socketClosed
      })
    }

    test("a cancel closes the socket, and retryTransient does not repeat the request", function* (service) {
      const server = yield* serve(() => {})
      const client = HttpClient.retryTransient(yield* TrackedClient.make(), { times: 3 })
      const fiber = yield* Effect.fork(Effect.flip(client.get(server.url)))
      yield* server.received()
      yield* service.cancelAll()
      expect((yield* Fiber.join(fiber))._tag).toBe("Cancelled")
      yield* server.socketClosed
      expect(server.requests).toHaveLength(1)
    })
  })

  describe("a cut body is a failure", () => {
    for (const [framing, headers] of Object.entries({ chunked: {}, sized: { "content-length": 100 } })) {
      const cut = (_, response) => response.writeHead(200, headers).write("part", () => response.destroy())

      test(`when it is ${framing}`, function* () {
        const server = yield* serve(cut)
        const client = yield* TrackedClient.make({ timeout: "1 minute" })
        expect(reasonOf(yield* Effect.flip(client.get(server.url)))).toMatch(/^(Transport|Decode)$/)
      })

      test(`when it is ${framing} and the read starts after the cut`, function* () {
        let reply
        const server = yield* serve((_, response) => (reply = response.writeHead(200, headers)).write("part"))
        const afterCut = Effect.sync(() => reply.destroy()).pipe(
          Effect.zipRight(server.socketClosed),
          Effect.zipRight(Effect.sleep(20))
        )
        for (const read of [body, (response) => Stream.fromEffect(response.text)]) {
          const stream = TrackedClient.stream(HttpClientRequest.get(server.url), (response) =>
            Stream.concat(Stream.execute(afterCut), read(response))
          )
          expect(reasonOf(yield* Effect.flip(Stream.runDrain(stream)))).toBe("Decode")
        }
      })
    }
  })

  describe("a buffered response", () => {
    const replies = {
      "/json": (response) =>
        response
          .writeHead(201, {
            "content-type": "application/json",
            "x-name": "v",
            "set-cookie": ["a=1; Path=/", "b=2; Expires=Wed, 21 Oct 2099 07:28:00 GMT"]
          })
          .end('{"name":"Zoë"}'),
      "/none": (response) => response.writeHead(204).end(),
      "/unchanged": (response) => response.writeHead(304, { "content-length": 50 }).end(),
      "/gzip": (response) => {
        const zipped = gzipSync("x".repeat(1000))
        response.writeHead(200, { "content-encoding": "gzip", "content-length": zipped.length }).end(zipped)
      },
      "/form": (response) =>
        response.writeHead(200, { "content-type": "application/x-www-form-urlencoded" }).end("a=1&b=%C3%A9"),
      "/large": (response) => response.end(Buffer.alloc(3_000_000, "é")),
      "/broken": (response) => response.writeHead(503).end("try later"),
      "/moved": (response) => response.writeHead(302, { location: "/json" }).end("moved")
    }
    const routes = serve((request, response) => replies[request.url!](response.setHeader("date", "now")))

    test("reads as the original does", function* () {
      const { url } = yield* routes
      const [plain, tracked] = [yield* HttpClient.HttpClient, yield* TrackedClient.make()]
      const readers = [
        (response) => response.text,
        (response) => Effect.map(response.arrayBuffer, (buffer: any) => Buffer.from(buffer).toString("base64")),
        (response) => Effect.orElseSucceed(response.json, () => "not JSON")
      ]
      const look = (client, method, path, read) =>
        Effect.flatMap(client.execute(HttpClientRequest.make(method)(url + path)), (response: any) => {
          const { cookies, headers, remoteAddress, status } = response
          return Effect.map(read(response), (content) => ({
            status,
            headers: { ...headers },
            cookies: cookies.toJSON(),
            remoteAddress,
            content
          }))
        })
      expect((yield* tracked.get(`${url}/unchanged`)).status).toBe(304)
      for (const path of Object.keys(replies).filter((path) => path !== "/unchanged")) {
        for (const method of ["GET", "HEAD"]) {
          for (const read of readers)
            expect(yield* look(tracked, method, path, read), path).toEqual(yield* look(plain, method, path, read))
        }
      }
    })

    test("can be read again, in every form", function* () {
      const { url } = yield* routes
      const client = yield* TrackedClient.make()
      const json = yield* client.get(`${url}/json`)
      expect(Object.keys(Cookies.toRecord(json.cookies))).toEqual(["a", "b"])
      new Uint8Array(yield* json.arrayBuffer).fill(0)
      expect(yield* Stream.mkString(Stream.decodeText(json.stream))).toBe('{"name":"Zoë"}')
      expect(yield* HttpClientResponse.schemaBodyJson(Schema.Struct({ name: Schema.String }))(json)).toEqual({
        name: "Zoë"
      })
      // Effect 4 leaves the body out of a response that is logged.
      expect(json.toJSON()).toMatchObject({ status: 201, ...(major === 3 && { body: { name: "Zoë" } }) })
      const form = yield* client.get(`${url}/form`)
      expect([[...(yield* form.urlParamsBody)], (yield* form.formData).get("b")]).toEqual([
        [
          ["a", "1"],
          ["b", "é"]
        ],
        "é"
      ])
      expect(yield* Stream.runCount((yield* client.get(`${url}/none`)).stream)).toBe(0)
      expect(reasonOf(yield* Effect.flip(form.json))).toBe("Decode")
    })

    test("works with filterStatusOk and redirects, above the tracking or beneath it", function* () {
      const { url } = yield* routes
      const wrap = (client) => HttpClient.filterStatusOk(HttpClient.followRedirects(client))
      for (const client of [wrap(yield* TrackedClient.make()), yield* beneath(wrap)(TrackedClient.make())]) {
        expect(yield* (yield* client.get(`${url}/moved`)).json).toEqual({ name: "Zoë" })
        const error = yield* Effect.flip(client.get(`${url}/broken`))
        expect([reasonOf(error), yield* error.response.text]).toEqual(["StatusCode", "try later"])
      }
    })

    test("makes each retry a call, with the same request object, and reuses connections", function* (service) {
      let attempts = 0
      const server = yield* serve((_, response) => response.writeHead(++attempts < 10 ? 503 : 200).end("body"))
      const client = HttpClient.retryTransient(HttpClient.filterStatusOk(yield* TrackedClient.make()), { times: 20 })
      expect((yield* client.get(server.url)).status).toBe(200)
      expect((yield* service.stats).succeeded).toBe(10)
      // The node transport's agent does not keep connections alive.
      if (name !== "node") expect(new Set(server.sockets).size).toBeLessThan(5)
    })

    for (const [how, handler] of Object.entries({
      declared: (_, response) => response.writeHead(200, { "content-length": 11 }).flushHeaders(),
      endless: trickle
    })) {
      test(`past maxBodySize (${how}) fails at once, naming the limit and the way out`, function* () {
        const server = yield* serve((request, response) =>
          request.url!.startsWith("/moved")
            ? response.writeHead(302, { location: "/?token=secret" }).end()
            : handler(request, response)
        )
        for (const [wrap, path] of [
          [(client) => client, "/?token=secret"],
          [HttpClient.followRedirects(2), "/moved"]
        ]) {
          const client = yield* beneath(wrap)(TrackedClient.make({ maxBodySize: 10 }))
          const { message } = yield* Effect.flip(client.get(server.url + path))
          expect(message).toMatch(/maxBodySize, 10 bytes.*TrackedClient\.stream/)
          expect(message).not.toContain("secret")
          yield* server.socketClosed
        }
      })
    }

    test("of exactly maxBodySize is whole", function* () {
      const { url } = yield* serve((_, response) => response.end("0123456789"))
      expect(yield* (yield* (yield* TrackedClient.make({ maxBodySize: 10n })).get(url)).text).toBe("0123456789")
    })
  })

  describe("stream", () => {
    test("closes the socket after 3 chunks of an endless body, with one outcome", function* () {
      const server = yield* serve(trickle)
      const seen = recorder()
      expect(
        yield* Stream.runCount(
          Stream.take(TrackedClient.stream(HttpClientRequest.get(server.url), body, seen.options), 3)
        )
      ).toBe(3)
      yield* server.socketClosed
      expect(seen.names()).toEqual(["Cancelled:CallerLeft"])
    })

    test("closes the socket of a body that nobody reads", function* () {
      const server = yield* serve(trickle)
      const statuses = TrackedClient.stream(HttpClientRequest.get(server.url), (response) =>
        Stream.make(response.status)
      )
      expect(Chunk.toArray(yield* Stream.runCollect(statuses))).toEqual([200])
      yield* server.socketClosed
    })

    test("cuts a stalled event stream at idleTimeout", function* () {
      const server = yield* serve((_, response) =>
        response.writeHead(200, { "content-type": "text/event-stream" }).write("data: 1\n\n")
      )
      const lines: Array<string> = []
      const select = (response) => response.stream.pipe(Stream.decodeText(), Stream.splitLines, Stream.filter(Boolean))
      const events = TrackedClient.stream(HttpClientRequest.get(server.url), select, { idleTimeout: 5000 })
      const call = yield* onTestClock(Stream.runForEach(events, (line) => Effect.sync(() => lines.push(line))))
      yield* eventually(() => expect(lines).toEqual(["data: 1"]))
      expect((yield* call.errorAfter(5000)).reason).toBe("Idle")
      yield* server.socketClosed
    })

    test("holds the server back while the consumer waits", function* () {
      let blocked = false
      let sent = 0
      const server = yield* serve((_, response) => {
        const pump = () => {
          for (blocked = false; !blocked && sent < 2 ** 30; sent += 2 ** 16)
            blocked = !response.write(Buffer.alloc(2 ** 16))
        }
        response.on("drain", pump)
        pump()
      })
      const pull = yield* Stream.toPull(
        TrackedClient.stream(HttpClientRequest.get(server.url), body, { maxBodySize: 1 })
      )
      yield* pull
      for (let before = -1; before !== sent;) {
        before = sent
        yield* Effect.sleep(30)
      }
      expect(sent).toBeLessThan(2 ** 27)
    })
  })
})
