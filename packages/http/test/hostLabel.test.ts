import { NetworkService, TrackedClient } from "@effect-inflight/http"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Cause, Effect, Schema, Stream } from "effect"
import { layered } from "./clients.js"
import { serve, test } from "./harness.js"

const senders = {
  layer: (url, options) => Effect.flatMap(layered(options), (client) => client.get(url)),
  make: (url, options) => Effect.flatMap(TrackedClient.make(options), (client) => client.get(url)),
  "make, under a base URL": (url, options) =>
    Effect.flatMap(TrackedClient.make(options), (client) =>
      HttpClient.mapRequest(client, HttpClientRequest.prependUrl(url)).get("/x")
    ),
  withOptions: (url, options) => TrackedClient.withOptions(options)(senders.layer(url, {})),
  stream: (url, options) =>
    Stream.runDrain(TrackedClient.stream(HttpClientRequest.get(url), (response) => response.stream, options)),
  NetworkService: (baseUrl, options) =>
    Effect.flatMap(NetworkService.make({ name: "billing", baseUrl, ...options }), (billing) =>
      billing.call("quote", {}, { response: Schema.Unknown })
    )
}

describe.each(Object.entries(senders))("with hostLabel, a request of %s", (_, send) => {
  test("has its host and port as that label", function* (service) {
    const { received, url } = yield* serve(() => {})
    yield* Effect.forkScoped(Effect.ignore(send(url, { hostLabel: "upstream" })))
    yield* received()
    expect(yield* service.list()).toMatchObject([{ labels: { upstream: new URL(url).host } }])
  })

  test(
    "is refused when its host's slots are taken, without being sent, while another host's goes through",
    function* () {
      const [hanging, healthy] = [yield* serve(() => {}), yield* serve((_, response) => response.end("1"))]
      const options = { hostLabel: "upstream" }
      yield* Effect.forkScoped(Effect.ignore(send(hanging.url, options)))
      yield* hanging.received()
      const error: any = yield* Effect.flip(send(hanging.url, options))
      expect([error.cause ?? error, TrackedClient.isSafeToRetry(error), hanging.requests.length]).toMatchObject([
        { reason: "Overloaded", limit: "each upstream" },
        true,
        1
      ])
      yield* send(healthy.url, options)
    },
    { limits: [{ name: "each upstream", max: 1, per: { label: "upstream" } }] }
  )

  test("is refused a name that is not one", function* () {
    const { url } = yield* serve((_, response) => response.end("1"))
    const cause = yield* Effect.flip(Effect.sandbox(send(url, { hostLabel: true })))
    expect(String(Cause.squash(cause))).toContain("hostLabel is true, but must be the name of a label")
  })
})

test("the layer reads the body of a request that was sent, though its host has since been blocked", function* (service) {
  const { url } = yield* serve((_, response) => response.end("paid"))
  const response: any = yield* senders.layer(url, { hostLabel: "upstream" })
  yield* service.addLimit({ name: "block", max: 0, filter: { labels: { upstream: new URL(url).host } } }, "1 minute")
  expect(yield* response.text).toBe("paid")
})
