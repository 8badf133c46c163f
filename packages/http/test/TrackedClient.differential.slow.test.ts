// The same requests, with and without tracking. What the manual lists as different is taken out by name.
import { TrackedClient } from "@effect-inflight/http"
import { Cookies, HttpBody, HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Logger, Ref, Stream } from "effect"
import { createHash } from "node:crypto"
import { createReadStream, readFileSync } from "node:fs"
import { buffer } from "node:stream/consumers"
import { brotliCompressSync, gzipSync } from "node:zlib"
import { major } from "../../../support/major.js"
import { beneath, closedPort, layered, overEachTransport, reasonOf, recordingSpans } from "./clients.js"
import { serve } from "./harness.js"

const file = new URL(import.meta.url)
const typed =
  (type: string, body, headers = {}) =>
  (response) =>
    response.writeHead(200, { "content-type": type, ...headers }).end(body)
const part = '--b\r\ncontent-disposition: form-data; name="a"\r\n\r\né\r\n--b--\r\n'

const replies = {
  json: typed("application/json", '{"name":"Zoë"}', {
    "set-cookie": ["a=1; Path=/", "b=2; HttpOnly"],
    "x-many": ["1", "2"]
  }),
  sized: (response) => response.end("[1]"),
  binary: typed("application/octet-stream", Buffer.from([0, 255, 254, 128])),
  large: (response) => response.end(Buffer.alloc(300_000, "é")),
  file: (response) => createReadStream(file).pipe(response),
  range: (response) => response.writeHead(206, { "content-range": "bytes 0-1/9", "content-length": 2 }).end("12"),
  events: (response) =>
    response
      .writeHead(200, { "content-type": "text/event-stream" })
      .write("data: 1\n\n", () => response.end("data: 2\n\n")),
  form: typed("application/x-www-form-urlencoded", "a=1&b=%C3%A9&a=2"),
  multipart: typed("multipart/form-data; boundary=b", part),
  gzip: typed("application/json", gzipSync("[1]"), { "content-encoding": "gzip" }),
  brotli: typed("application/json", brotliCompressSync("[1]"), { "content-encoding": "br" }),
  empty: (response) => response.end(),
  moved: (response) => response.writeHead(302, { location: "/json" }).end("moved"),
  broken: (response) => response.writeHead(500).end("sorry"),
  reset: (response) => response.destroy()
}

/** Answers by path, and keeps each request as it arrived. */
const upstream = Effect.gen(function* () {
  const arrived: Array<unknown> = []
  const { url } = yield* serve(async (request, response) => {
    const { b3, traceparent, ...headers } = request.headers
    delete headers["connect-timeout-ms"]
    const boundary = /boundary=(.*)/.exec(headers["content-type"] ?? "")?.[1] ?? "no boundary"
    const body = (await buffer(request)).toString("latin1")
    const text = JSON.stringify({
      method: request.method,
      url: request.url,
      headers,
      body,
      traced: [!!b3, !!traceparent]
    })
    arrived.push(JSON.parse(text.replaceAll(boundary, "BOUNDARY")))
    replies[/\w+/.exec(request.url!)![0]](response.setHeader("date", "now"))
  })
  return { arrived, url }
})

const digest = (bytes) => createHash("sha256").update(bytes).digest("hex")

const readers = {
  text: (response) => Effect.map(response.text, digest),
  json: (response) => response.json,
  arrayBuffer: (response) => Effect.map(response.arrayBuffer, (bytes: any) => digest(new Uint8Array(bytes))),
  stream: (response) =>
    Effect.map(Stream.runCollect(response.stream), (parts: any) => digest(Buffer.concat([...parts]))),
  urlParamsBody: (response) => Effect.map(response.urlParamsBody, (params) => digest(JSON.stringify(params))),
  formData: (response) => Effect.map(response.formData, (form: any) => [...form])
}

const failure = (error) => Effect.succeed([error._tag, reasonOf(error), error.response?.status])

const look = (response, read = readers.text) =>
  Effect.suspend(() => {
    const { cookies, headers, remoteAddress, request, status, url } = response
    const head = { cookies: cookies.toJSON(), headers: { ...headers }, remoteAddress, status, url, to: request.url }
    return Effect.map(Effect.catchAll(read(response), failure), (content) => ({ ...head, content }))
  })

const form = () => {
  const data = new FormData()
  data.append("name", "Zoë")
  data.append("file", new Blob([readFileSync(file)]), "a.ts")
  return data
}
const bytes = new TextEncoder().encode("Zoë")
const bodies = {
  text: HttpClientRequest.bodyText("Zoë"),
  bytes: HttpClientRequest.bodyUint8Array(bytes),
  raw: HttpClientRequest.setBody(HttpBody.raw(bytes)),
  urlParams: HttpClientRequest.bodyUrlParams({ a: "é" }),
  // undici sends a length for a stream that has ended by the time it connects, so this one outgrows its buffer.
  stream: HttpClientRequest.bodyStream(Stream.rechunk(Stream.fromIterable(Array(40).fill(Buffer.alloc(4096, "a"))), 1)),
  "sized stream": HttpClientRequest.bodyStream(Stream.make(bytes, bytes), { contentLength: 8 }),
  "retyped stream": (request) => HttpClientRequest.setHeader(bodies.stream(request), "content-type", "text/csv"),
  formData: (request) => HttpClientRequest.bodyFormData(request, form())
}

/** Each wrapper is made anew for each run, since some have state. */
const wrappers = {
  filterStatusOk: () => HttpClient.filterStatusOk,
  followRedirects: () => HttpClient.followRedirects(2),
  retryTransient: () => HttpClient.retryTransient({ times: 1 }),
  withCookiesRef: () => HttpClient.withCookiesRef(Effect.runSync(Ref.make(major === 3 ? Cookies.empty : []))),
  mapRequest: () => HttpClient.mapRequest(HttpClientRequest.bearerToken("token")),
  "a tap that logs the body": () => HttpClient.tap((response: any) => Effect.flatMap(response.text, Effect.log))
}

const options = { timeout: "1 minute", idleTimeout: "1 minute" } as const
const tracked = { make: TrackedClient.make(options), layer: layered(options) }

/** What a program gave, sent, logged and traced. */
const observe = (server, client, program) =>
  Effect.gen(function* () {
    const [logs, spans]: Array<Array<any>> = [[], []]
    const result = yield* Effect.flatMap(client, program).pipe(
      Effect.catchAll(failure),
      Effect.withSpan("caller"),
      recordingSpans(spans),
      Effect.provide(
        Logger.replace(
          Logger.defaultLogger,
          Logger.make(({ message }) => void logs.push(message))
        )
      )
    )
    return {
      result,
      logs,
      arrived: server.arrived.splice(0),
      spans: spans.map(({ attributes, name, parent, status }) => ({
        name,
        parent: parent.value?.name,
        exit: status.exit?._tag,
        attributes: [...attributes].filter(([key]) => !key.endsWith("connect-timeout-ms"))
      }))
    }
  })

overEachTransport((test, transport) =>
  describe.each(Object.entries(tracked))("%s does as the plain client does", (_, client: any) => {
    const agree = (server, what: string, program, around = (effect) => effect) =>
      Effect.gen(function* () {
        const plain = yield* observe(server, around(Effect.map(HttpClient.HttpClient, (own) => own)), program)
        expect(plain.spans.length, what).toBeGreaterThan(0)
        expect(yield* observe(server, around(client), program), what).toEqual(plain)
      })

    test("for each kind of response, read in each form", function* () {
      const server = yield* upstream
      for (const path of Object.keys(replies)) {
        for (const [form, read] of Object.entries(readers)) {
          // On Effect 3 the plain client cannot read form data over undici, and the tracked one can.
          if (major === 3 && transport === "undici" && form === "formData") continue
          const get = (client) =>
            Effect.flatMap(client.get(`${server.url}/${path}`), (response) => look(response, read))
          yield* agree(server, `${path} as ${form}`, get)
        }
      }
    })

    test("for each kind of request", function* () {
      const server = yield* upstream
      const send = (request) => (client) => Effect.flatMap(client.execute(request), look)
      for (const method of ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"] as const) {
        const request = HttpClientRequest.make(method)(`${server.url}/json?a=1`, {
          urlParams: { b: "é" },
          headers: { "x-own": "1" }
        })
        yield* agree(server, method, send(request))
      }
      for (const [what, withBody] of Object.entries(bodies)) {
        yield* agree(server, what, send(withBody(HttpClientRequest.post(`${server.url}/json`))))
      }
      for (const url of [yield* closedPort, "http://"]) yield* agree(server, url, send(HttpClientRequest.get(url)))
    })

    for (const [name, wrapper] of Object.entries(wrappers)) {
      test(`with ${name} above the tracking or beneath it`, function* () {
        const server = yield* upstream
        const visit = (client) =>
          Effect.forEach(["json", "moved", "broken"], (path) =>
            client.get(`${server.url}/${path}`).pipe(
              Effect.flatMap(look),
              Effect.catchAll((error: any) => Effect.all([failure(error), look(error.response)]))
            )
          )
        yield* agree(server, "above", (client) => visit(wrapper()(client)))
        yield* agree(server, "beneath", visit, (effect) => beneath(wrapper())(effect))
      })
    }
  })
)
