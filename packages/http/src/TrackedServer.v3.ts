/**
 * Makes each request to a server a call.
 */
import { type DrainOptions, TransactionService } from "@effect-inflight/core"
import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpLayerRouter from "@effect/platform/HttpLayerRouter"
import type { DurationInput } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { prepareDrain } from "./internal/server/drain.js"
import { Mount } from "./internal/server/mount.js"
import { check, checkNow, type Options } from "./internal/server/options.js"
import { aroundLayerRouter, track } from "./internal/server/request.js"
import { checked } from "./internal/server/routeCheck.js"
import { isRouter, layoutOf, rehearse, withRouteChecks } from "./internal/server/routers.js"

export type { Options }

/**
 * Wraps a router or any other app; it also fits `HttpRouter.use`. A timeout is answered with 504, a cancellation with
 * 503, and a malformed deadline header with 400. Do not give it to `HttpServer.serve` as its middleware: there the
 * response has already been sent. A bad option throws here, at start-up, rather than failing every request.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http"
 * import { HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
 *
 * export const server = HttpRouter.empty.pipe(
 *   HttpRouter.get("/users/:id", HttpServerResponse.text("Ada")),
 *   TrackedServer.middleware({ timeout: "10 seconds" }),
 *   HttpServer.serve()
 * )
 * ```
 */
export const middleware = (
  options: Options = {}
): (<E, R>(app: HttpApp.Default<E, R>) => HttpApp.Default<E, R | TransactionService | Scope>) => {
  checkNow(options)
  return <E, R>(app: HttpApp.Default<E, R>) =>
    isRouter(app)
      ? track(withRouteChecks<E, R>(app), new Mount(options, layoutOf(app)))
      : track(app, new Mount(options, { hasRouter: false, uninterruptible: false }))
}

/**
 * The middleware for `HttpApiBuilder.serve`, to which it is provided.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http"
 * import { HttpApiBuilder } from "@effect/platform"
 * import { Layer } from "effect"
 *
 * export const server = HttpApiBuilder.serve().pipe(Layer.provide(TrackedServer.layerHttpApi({ timeout: "10 seconds" })))
 * ```
 */
export const layerHttpApi = (options: Options = {}): Layer.Layer<never, never, TransactionService> =>
  HttpApiBuilder.middleware(
    Effect.gen(function* () {
      yield* check(options)
      const service = yield* TransactionService
      const builder = yield* HttpApiBuilder.Router
      // The routes are complete only when the API is served, which is when this function is called.
      return (app: HttpApp.Default) => {
        const router = Effect.runSync(builder.router)
        const tracked = track(Effect.andThen(rehearse(router), app), new Mount(options, layoutOf(router)))
        return Effect.provideService(tracked, TransactionService, service)
      }
    })
  ).pipe(Layer.provide(HttpApiBuilder.Router.Live))

/**
 * The middleware for `HttpLayerRouter.serve`. It covers every route. Provide it to the routes, so that a limit on a
 * route can refuse a request before its handler.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http"
 * import { HttpLayerRouter, HttpServerResponse } from "@effect/platform"
 * import { Layer } from "effect"
 *
 * const routes = HttpLayerRouter.add("GET", "/users/:id", HttpServerResponse.text("Ada"))
 *
 * export const server = HttpLayerRouter.serve(Layer.provide(routes, TrackedServer.layerRouter({ timeout: "10 seconds" })))
 * ```
 */
export const layerRouter = (
  options: Options = {}
): Layer.Layer<never, never, TransactionService | HttpLayerRouter.HttpRouter> =>
  Layer.merge(
    HttpLayerRouter.middleware(
      Effect.map(aroundLayerRouter(options), (wrap) => wrap<HttpLayerRouter.unhandled>),
      { global: true }
    ),
    HttpLayerRouter.middleware(checked).layer
  )

/**
 * Wraps the layer that serves. On shutdown it drains while the server still answers, lets the last answers leave, and
 * then closes every connection. It takes at most 1.5 seconds longer than the delay and the grace.
 *
 * @example
 * ```ts
 * import { TrackedServer } from "@effect-inflight/http"
 * import { HttpServer, HttpServerResponse } from "@effect/platform"
 *
 * export const server = HttpServer.serve(TrackedServer.middleware()(HttpServerResponse.text("Ada"))).pipe(
 *   TrackedServer.layerDrain("15 seconds", { delay: "5 seconds" })
 * )
 * ```
 */
export const layerDrain =
  (grace: DurationInput, options: DrainOptions = {}) =>
  <A, E, R>(server: Layer.Layer<A, E, R>): Layer.Layer<A, E, R | Exclude<TransactionService, A>> =>
    Layer.unwrapScoped(
      Effect.map(prepareDrain(grace, options), ({ arm, connections }) =>
        Layer.provideMerge(Layer.scopedDiscard(arm), Layer.provide(server, connections))
      )
    )
