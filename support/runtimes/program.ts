// The program that every runtime serves. One service tracks all of its requests.
import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import * as FetchHttpClient from "@effect/platform/FetchHttpClient"
import * as HttpClient from "@effect/platform/HttpClient"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import * as Router from "./router.js"

const header = (name: string) => Effect.map(HttpServerRequest, (request) => request.headers[name] ?? "")

const cleaned: Array<string> = []

/** It waits, as real clean-up does, so it needs the runtime to keep its request alive. */
const cleanUp = Effect.gen(function* () {
  yield* Effect.sleep("200 millis")
  cleaned.push(yield* header("name"))
})

const done = HttpServerResponse.text("done")

const sleep = Effect.flatMap(header("millis"), (millis) => Effect.sleep(Number(millis)))

const askUpstream = Effect.flatMap(header("upstream"), HttpClient.get).pipe(
  Effect.orDie,
  Effect.provide(FetchHttpClient.layer)
)

const dots = Effect.map(HttpServerRequest, (request) =>
  HttpServerResponse.stream(
    Stream.tick("10 millis").pipe(
      Stream.take(Number(request.headers.count)),
      Stream.map(() => "."),
      Stream.ensuring(Effect.provideService(cleanUp, HttpServerRequest, request)),
      Stream.encodeText
    )
  )
)

const cancel = Effect.gen(function* () {
  const count = yield* TransactionService.cancelWhere({ labels: { name: yield* header("name") } })
  return HttpServerResponse.text(String(count))
})

const state = Effect.gen(function* () {
  const running = (yield* TransactionService.list()).map(({ labels }) => labels.name)
  const stopping = (yield* TransactionService.listStopping()).map(({ labels }) => labels.name)
  const stopped = (yield* TransactionService.recent).map(({ reason, transaction }) => [transaction.labels.name, reason])
  return HttpServerResponse.text(JSON.stringify({ cleaned, running, stopping, stopped }))
})

export const routes = Layer.mergeAll(
  Router.add("GET", "/sleep", sleep.pipe(Effect.ensuring(cleanUp), Effect.as(done))),
  Router.add("GET", "/fetch", askUpstream.pipe(Effect.ensuring(cleanUp), Effect.as(done))),
  Router.add("GET", "/stream", dots),
  Router.add("POST", "/operator/cancel", cancel),
  Router.add("GET", "/operator/state", state),
  TrackedServer.layerRouter({
    labels: (request) => ({ name: request.headers.name ?? "" }),
    skip: (request) => request.url.startsWith("/operator/")
  })
)
