import { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { HttpClient, type HttpClientResponse } from "@effect/platform"
import { Effect, Layer } from "effect"
import { transports } from "../../../support/transports.js"
import { startChild } from "../child.js"
import { cpuTime, expectCount, type Measure } from "../measure.js"

const REQUESTS = 500
const timeout = "30 seconds"

type Client = HttpClient.HttpClient.With<unknown>
type Get = (url: string) => Effect.Effect<string, unknown>

const text = (response: HttpClientResponse.HttpClientResponse): Effect.Effect<string, unknown> => response.text
const getWith =
  (client: Client): Get =>
  (url) =>
    Effect.flatMap(client.get(url), text)

const contenders: Record<string, Effect.Effect<Get, never, HttpClient.HttpClient | TransactionService>> = {
  bare: Effect.map(HttpClient.HttpClient, getWith),
  "Effect.timeout": Effect.map(
    HttpClient.HttpClient,
    (client) => (url) => Effect.timeout(getWith(client)(url), timeout)
  ),
  "TrackedClient.make": Effect.map(TrackedClient.make({ timeout }), getWith),
  "TrackedClient.layer": Effect.provide(Effect.map(HttpClient.HttpClient, getWith), TrackedClient.layer({ timeout }))
}

export const client: Measure = {
  title: "Processor time of a small GET over fetch",
  unit: "µs",
  contenders: Object.keys(contenders),
  baseline: "Effect.timeout",
  rounds: 9,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { hello: url } = yield* startChild<string>("upstream")
      const context = yield* Layer.build(
        Layer.merge(yield* Effect.fromNullable(transports["fetch"]), TransactionService.layer())
      )
      const get = yield* Effect.provide(yield* Effect.fromNullable(contenders[contender]), context)
      const one = Effect.flatMap(
        Effect.suspend(() => get(`${url}/answer`)),
        (body) => expectCount("characters", body.length, "hello".length)
      )
      const round = Effect.replicateEffect(one, REQUESTS, { discard: true })
      // The compiler needs more than the one round that every measure gets for warming up.
      yield* Effect.replicateEffect(round, 5, { discard: true })
      return Effect.map(cpuTime(round), (micros) => micros / REQUESTS)
    })
}
