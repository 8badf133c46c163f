import { NetworkService, TrackedClient } from "@effect-inflight/http"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Layer, Schema } from "effect"
import { major } from "../../../support/major.js"
import { beneath, closedPort, overEachTransport } from "./clients.js"
import { serve, test } from "./harness.js"

const any = { response: Schema.Unknown }

const callOnce = (baseUrl: string, path = "") =>
  Effect.flatMap(NetworkService.make({ name: "one", baseUrl }), (service) => Effect.merge(service.call(path, {}, any)))

const redirecting = serve(({ url }, response) =>
  url === "/target" ? response.end("1") : response.writeHead(Number(url!.slice(1)), { location: "/target" }).end()
)

overEachTransport((test, transport) => {
  test("a redirect is a RemoteError, and is not followed", function* () {
    const server = yield* redirecting
    for (const status of [301, 302, 303, 307, 308]) {
      const call = callOnce(server.url, `${status}`)
      for (const error of [yield* call, yield* Effect.provide(call, TrackedClient.layer())]) {
        expect([error._tag, error.status.code]).toEqual(["RemoteError", `Http.${status}`])
      }
    }
    expect(server.requests.map(({ url }) => url)).not.toContain("/target")
  })

  test("a redirect is a RemoteError under a wrapper that hides the transport's context", function* () {
    const { url } = yield* redirecting
    expect((yield* beneath(HttpClient.transform((sent) => sent))(callOnce(url, "301")))._tag).toBe("RemoteError")
  })

  describe('with onConnectionLost "cancel"', () => {
    const encoded = (encoding: string) => (response) =>
      response.writeHead(200, { "content-encoding": encoding }).end("this is not compressed")
    const raw = (text: string) => (response) => response.socket.write(text)
    const faults = {
      "bad brotli": encoded("br"),
      "bad gzip": encoded("gzip"),
      "bad deflate": encoded("deflate"),
      "a reply that is not HTTP": raw("SSH-2.0\r\n\r\n"),
      "a malformed chunk": raw("HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz\r\n"),
      "a header that is too long": (response) => response.setHeader("x-long", "x".repeat(100_000)).end("1")
    }
    for (const [what, fault] of Object.entries(faults)) {
      // node:http answers a malformed chunk by dropping the connection, and reports only that.
      if (transport === "node" && what === "a malformed chunk") continue
      test(`${what} leaves the other calls alone`, function* () {
        let held
        const server = yield* serve(({ url }, response) => (url === "/hold" ? (held = response) : fault(response)))
        const service = yield* NetworkService.make({ name: "one", baseUrl: server.url, onConnectionLost: "cancel" })
        const other = yield* Effect.fork(service.call("hold", {}, any))
        yield* server.received()
        yield* Effect.flip(service.call("fault", {}, any))
        held.end("1")
        expect(yield* Fiber.join(other)).toBe(1)
      })
    }

    for (const framing of ["transfer-encoding: chunked", "content-length: 100"]) {
      // On Effect 4 nothing loads undici 7 for fetch, and Node's own takes this close for the end of the body.
      if (major === 4 && transport === "fetch" && framing.endsWith("chunked")) continue
      test(`a close in the middle of a body with ${framing} cancels the other calls`, function* () {
        const half = `HTTP/1.1 200 OK\r\nconnection: close\r\n${framing}\r\n\r\n1\r\n{\r\n`
        const server = yield* serve(({ url }, response) => url === "/cut" && response.socket!.end(half))
        const service = yield* NetworkService.make({ name: "one", baseUrl: server.url, onConnectionLost: "cancel" })
        const other = yield* Effect.fork(Effect.flip(service.call("hold", {}, any)))
        yield* server.received()
        yield* Effect.flip(service.call("cut", {}, any))
        expect(yield* service.list).toEqual([])
        expect((yield* Fiber.join(other)).reason).toBe("ConnectionLost")
      })
    }

    test("a refused connection cancels the other calls", function* () {
      let wrapped = 0
      const envelope = {
        wrap: (body, { path }) => (wrapped++ === 0 ? Effect.never : Effect.succeed({ path, body })),
        unwrap: Effect.succeed
      }
      const service = yield* NetworkService.make({
        name: "one",
        baseUrl: yield* closedPort,
        onConnectionLost: "cancel",
        envelope
      })
      const errors = yield* Effect.forEach([1, 2], () => Effect.flip(service.call("", {}, any)), { concurrency: 2 })
      expect(errors[0].reason).toBe("ConnectionLost")
    })
  })
})

test("the fetch options that the transport was built with still hold, and only for it", function* () {
  const { url } = yield* serve(({ headers }, response) => response.end(JSON.stringify(headers["x-init"] ?? null)))
  const init = Layer.succeed(FetchHttpClient.RequestInit, { headers: { "x-init": "kept" } })
  const transport = Layer.provide(Layer.fresh(FetchHttpClient.layer), init)
  for (const wrap of [(client) => client, HttpClient.filterStatusOk, HttpClient.transform((sent) => sent)]) {
    expect(yield* Effect.provide(beneath(wrap)(callOnce(url)), transport)).toBe("kept")
  }
  expect((yield* HttpClient.get(`${(yield* redirecting).url}/302`)).status).toBe(200)
})

test("credentials in the base URL are sent as their bytes", function* () {
  const { url } = yield* serve(({ headers }, response) => response.end(JSON.stringify(headers.authorization)))
  for (const [written, sent] of [
    ["me:p€ss", Buffer.from("me:p€ss")],
    ["zoë:p%C3%A9", Buffer.from("zoë:pé")],
    ["me:100%", Buffer.from("me:100%")],
    ["me:%FF", Buffer.from("me:\xFF", "latin1")],
    ["token", Buffer.from("token:")]
  ] as const) {
    expect(yield* callOnce(url.replace("//", `//${written}@`))).toBe(`Basic ${sent.toString("base64")}`)
  }
})
