/**
 * Makes each request to a server a call.
 */
import { type DrainOptions, type TransactionService } from "@effect-inflight/core"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HttpRouter from "effect/http/HttpRouter"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import type { unhandled } from "effect/Types"
import { prepareDrain } from "./internal/server/drain.js"
import { Mount } from "./internal/server/mount.js"
import { checkNow, type Options } from "./internal/server/options.js"
import { aroundLayerRouter, track } from "./internal/server/request.js"
import { checked } from "./internal/server/routeCheck.js"

export type { Options }

/**
 * Wraps an app, or one route's handler. A timeout is answered with 504, a cancellation with 503, and a malformed
 * deadline header with 400. Do not give it to `serve` as its middleware: there the response has already been sent. A bad
 * option throws here, at start-up, rather than failing every request.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http/v4"
 * import { Effect } from "effect"
 * import { HttpServer, HttpServerResponse } from "effect/http"
 *
 * const app = Effect.succeed(HttpServerResponse.text("Ada"))
 *
 * export const server = HttpServer.serve(app.pipe(TrackedServer.middleware({ timeout: "10 seconds" })))
 * ```
 */
export const middleware = (
  options: Options = {}
): (<E, R>(
  app: Effect.Effect<HttpServerResponse, E, R>
) => Effect.Effect<HttpServerResponse, E, R | HttpServerRequest | TransactionService | Scope>) => {
  checkNow(options)
  return (app) => track(app, new Mount(options, { hasRouter: false, uninterruptible: false }))
}

/**
 * The middleware for `HttpRouter.serve`. It covers every route. Provide it to the routes, so that a limit on a route
 * can refuse a request before its handler.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http/v4"
 * import { Layer } from "effect"
 * import { HttpRouter, HttpServerResponse } from "effect/http"
 *
 * const routes = HttpRouter.add("GET", "/users/:id", HttpServerResponse.text("Ada"))
 *
 * export const server = HttpRouter.serve(Layer.provide(routes, TrackedServer.layerRouter({ timeout: "10 seconds" })))
 * ```
 */
export const layerRouter = (
  options: Options = {}
): Layer.Layer<never, never, TransactionService | HttpRouter.HttpRouter> =>
  Layer.merge(
    HttpRouter.middleware(
      Effect.map(aroundLayerRouter(options), (wrap) => wrap<unhandled>),
      { global: true }
    ),
    HttpRouter.middleware(checked).layer
  )

/**
 * The same as `layerRouter`, because an `HttpApi` adds its endpoints to the one router.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http/v4"
 * import { Layer } from "effect"
 * import { HttpApi, HttpApiBuilder } from "effect/http-api"
 *
 * export const routes = HttpApiBuilder.layer(HttpApi.make("shop")).pipe(Layer.provide(TrackedServer.layerHttpApi()))
 * ```
 */
export const layerHttpApi: typeof layerRouter = layerRouter

/**
 * Wraps the layer that serves. On shutdown it drains while the server still answers, lets the last answers leave, and
 * then closes every connection. It takes at most 1.5 seconds longer than the delay and the grace.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http/v4"
 * import { HttpRouter } from "effect/http"
 *
 * export const server = HttpRouter.serve(TrackedServer.layerRouter()).pipe(
 *   TrackedServer.layerDrain("15 seconds", { delay: "5 seconds" })
 * )
 * ```
 */
export const layerDrain =
  (grace: Duration.Input, options: DrainOptions = {}) =>
  <A, E, R>(server: Layer.Layer<A, E, R>): Layer.Layer<A, E, R | Exclude<TransactionService, A>> =>
    Layer.unwrap(
      Effect.map(prepareDrain(grace, options), ({ arm, connections }) =>
        Layer.provideMerge(Layer.effectDiscard(arm), Layer.provide(server, connections))
      )
    )
