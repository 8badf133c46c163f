import { TrackedClient } from "@effect-inflight/http"
import { describe, expect } from "@effect/vitest"
import { Effect, Schema, Stream } from "effect"
import { HttpServerResponse } from "effect/http"
import { HttpApi, HttpApiClient, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { eventually, request, running, serve, test } from "./harness.js"
import { endOf, observed } from "./observed.js"

const options = { redactedParams: ["token", "*"] }

/** A call's `request` is for the program's own eyes, and never leaves the process. */
const shownOf = (seen: unknown) => JSON.stringify(seen, (key, value) => (key === "request" ? undefined : value))

describe.each(["middleware", "layerRouter", "layerRouter, merged"])("a route's redactedParams, with %s", (style) => {
  test(
    "are hidden in the list, in Recent, in every log line and in the spans",
    function* (service) {
      const handler = Effect.andThen(Effect.log("resetting"), Effect.never)
      const routes = [
        { path: "/reset/:user/:token", handler, options },
        { path: "/*", handler, options }
      ]
      const { logs, spans, url } = yield* observed(style, routes, { tracking: {} })
      for (const [path, shown] of [
        ["/reset/ada/hunter", "/reset/ada/REDACTED"],
        ["/hunter/x", "/REDACTED"]
      ]) {
        const held = request(url + path)
        yield* running(service, 1)
        const listed = yield* service.list()
        expect(listed).toMatchObject([{ description: `GET ${shown}` }])
        yield* service.cancelAll()
        yield* held.reply
        yield* eventually(() => expect(logs.at(-1).annotations["http.url"]).toBe(shown))
        const traced = spans.map((span) => [span.name, [...span.attributes], endOf(span)])
        expect(shownOf([listed, yield* service.recent, logs, traced])).not.toContain("hunter")
      }
    },
    { annotateLogs: true, spans: true }
  )

  test("are hidden in the call of a streamed body", function* (service) {
    const handler = Effect.succeed(
      HttpServerResponse.stream(Stream.concat(Stream.make(new Uint8Array(1)), Stream.never))
    )
    const { url } = yield* observed(style, [{ path: "/feed/:token", handler, options }], { tracking: {} })
    const response = yield* Effect.promise(() => fetch(`${url}/feed/hunter`))
    expect(yield* service.list()).toMatchObject([{ description: "GET /feed/REDACTED (response body)" }])
    yield* Effect.promise(() => response.body!.cancel())
  })
})

const api = HttpApi.make("api").add(
  HttpApiGroup.make("all").add(
    HttpApiEndpoint.get("reset", "/:reply/:token", {
      params: { reply: Schema.String, token: Schema.String },
      success: Schema.Number
    }).annotate(HttpApi.RedactedNames, { params: ["token"] })
  )
)

const clients = {
  layer: (baseUrl) => Effect.provide(HttpApiClient.make(api, { baseUrl }), TrackedClient.layer()),
  make: (baseUrl) =>
    Effect.flatMap(TrackedClient.make(), (httpClient) => HttpApiClient.makeWith(api, { baseUrl, httpClient }))
}

describe.each(Object.entries(clients))("an endpoint's redacted params, sent through %s", (_, connect) => {
  test("are hidden in the call and in every error", function* (service) {
    const { received, url } = yield* serve((request, response) => {
      if (request.url!.includes("teapot")) response.writeHead(418).end()
      if (request.url!.includes("garbled")) response.writeHead(200, { "content-type": "application/json" }).end("{")
      if (request.url!.includes("cut"))
        response.writeHead(200, { "content-length": 9 }).write("1", () => response.destroy())
    })
    const client: any = yield* connect(`${url}/v1`)
    const failure = (reply: string) => Effect.flip(client.all.reset({ params: { reply, token: "hunter" } }))

    const cancelled = Effect.andThen(
      received(),
      Effect.tap(service.list(), () => service.cancelAll())
    )
    const [silent, listed] = yield* Effect.all([failure("silent"), cancelled], { concurrency: 2 })
    expect(listed).toMatchObject([{ description: `GET ${url}/v1/silent/REDACTED` }])
    const errors = [silent, ...(yield* Effect.forEach(["teapot", "garbled", "cut"], failure))]
    expect(errors.map(String).filter((message) => message.includes("hunter"))).toEqual([])
    expect(shownOf(yield* service.recent)).not.toContain("hunter")
  })
})
