/**
 * Makes each request to a server a call.
 */
import { type DrainOptions, TransactionService } from "@effect-inflight/core"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HttpRouter from "effect/http/HttpRouter"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import type { unhandled } from "effect/Types"
import { prepareDrain } from "./internal/server/drain.js"
import { check, checkNow, type Options } from "./internal/server/options.js"
import { track } from "./internal/server/request.js"

export type { Options }

/**
 * Wraps an app, or one route's handler. A timeout is answered with 504, a cancellation with 503, and a malformed
 * deadline header with 400. Do not give it to `serve` as its middleware: there the response has already been sent. A bad
 * `timeout` throws here, at start-up, rather than failing every request.
 */
export const middleware = (
  options: Options = {}
): (<E, R>(
  app: Effect.Effect<HttpServerResponse, E, R>
) => Effect.Effect<HttpServerResponse, E, R | HttpServerRequest | TransactionService | Scope>) => {
  checkNow(options)
  return (app) => track(app, options)
}

/** The middleware for `HttpRouter.serve`, merged with the routes. It covers all of them. */
export const layerRouter = (
  options: Options = {}
): Layer.Layer<never, never, TransactionService | HttpRouter.HttpRouter> =>
  HttpRouter.middleware(
    Effect.gen(function* () {
      yield* check(options)
      const service = yield* TransactionService
      // The router makes its routes interruptible one by one, and counts on the server's uninterruptible region for a
      // route that opts out. A call's work starts interruptible, so the router needs that region back.
      return (app: Effect.Effect<HttpServerResponse, unhandled>) =>
        Effect.provideService(track(Effect.uninterruptible(app), options), TransactionService, service)
    }),
    { global: true }
  )

/** The same as `layerRouter`, because an `HttpApi` adds its endpoints to the one router. */
export const layerHttpApi: typeof layerRouter = layerRouter

/**
 * Wraps the layer that serves. On shutdown it drains while the server still answers, lets the last answers leave, and
 * then closes every connection. It takes at most 1.5 seconds longer than the delay and the grace.
 */
export const layerDrain =
  (grace: Duration.Input, options: DrainOptions = {}) =>
  <A, E, R>(server: Layer.Layer<A, E, R>): Layer.Layer<A, E, R | Exclude<TransactionService, A>> =>
    Layer.unwrap(
      Effect.map(prepareDrain(grace, options), ({ arm, connections }) =>
        Layer.provideMerge(Layer.effectDiscard(arm), Layer.provide(server, connections))
      )
    )
