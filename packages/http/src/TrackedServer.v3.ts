/**
 * Makes each request to a server a call.
 */
import { type DrainOptions, TransactionService } from "@effect-inflight/core"
import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpLayerRouter from "@effect/platform/HttpLayerRouter"
import * as HttpRouter from "@effect/platform/HttpRouter"
import * as Chunk from "effect/Chunk"
import type { DurationInput } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import { prepareDrain } from "./internal/server/drain.js"
import { check, checkNow, type Options } from "./internal/server/options.js"
import { track } from "./internal/server/request.js"

export type { Options }

// A router makes its routes interruptible one by one, and counts on the server's uninterruptible region for a route
// that opts out. A call's work starts interruptible, so such a router needs that region back.
const guardedFor = <E, R>(
  router: HttpRouter.HttpRouter<unknown, unknown>,
  app: HttpApp.Default<E, R>
): HttpApp.Default<E, R> =>
  Chunk.some(router.routes, (route) => route.uninterruptible) ? Effect.uninterruptible(app) : app

const isRouter = (app: unknown): app is HttpRouter.HttpRouter<unknown, unknown> =>
  Predicate.hasProperty(app, HttpRouter.TypeId)

/**
 * Wraps a router or any other app; it also fits `HttpRouter.use`. A timeout is answered with 504, a cancellation with
 * 503, and a malformed deadline header with 400. Do not give it to `HttpServer.serve` as its middleware: there the
 * response has already been sent. A bad `timeout` throws here, at start-up, rather than failing every request.
 */
export const middleware = (
  options: Options = {}
): (<E, R>(app: HttpApp.Default<E, R>) => HttpApp.Default<E, R | TransactionService | Scope>) => {
  checkNow(options)
  return <E, R>(app: HttpApp.Default<E, R>) => track(isRouter(app) ? guardedFor<E, R>(app, app) : app, options)
}

/** The middleware for `HttpApiBuilder.serve`, to which it is provided. */
export const layerHttpApi = (options: Options = {}): Layer.Layer<never, never, TransactionService> =>
  HttpApiBuilder.middleware(
    Effect.gen(function* () {
      yield* check(options)
      const service = yield* TransactionService
      const builder = yield* HttpApiBuilder.Router
      // The routes are complete only when the API is served, which is when this function is called.
      return (app: HttpApp.Default) =>
        Effect.provideService(
          track(guardedFor(Effect.runSync(builder.router), app), options),
          TransactionService,
          service
        )
    })
  ).pipe(Layer.provide(HttpApiBuilder.Router.Live))

/** The middleware for `HttpLayerRouter.serve`, merged with the routes. It covers all of them. */
export const layerRouter = (
  options: Options = {}
): Layer.Layer<never, never, TransactionService | HttpLayerRouter.HttpRouter> =>
  HttpLayerRouter.middleware(
    Effect.gen(function* () {
      yield* check(options)
      const service = yield* TransactionService
      // This router does not list its routes, so it always gets its uninterruptible region back.
      return (app: HttpApp.Default<HttpLayerRouter.unhandled>) =>
        Effect.provideService(track(Effect.uninterruptible(app), options), TransactionService, service)
    }),
    { global: true }
  )

/**
 * Wraps the layer that serves. On shutdown it drains while the server still answers, lets the last answers leave, and
 * then closes every connection. It takes at most 1.5 seconds longer than the delay and the grace.
 */
export const layerDrain =
  (grace: DurationInput, options: DrainOptions = {}) =>
  <A, E, R>(server: Layer.Layer<A, E, R>): Layer.Layer<A, E, R | Exclude<TransactionService, A>> =>
    Layer.unwrapScoped(
      Effect.map(prepareDrain(grace, options), ({ arm, connections }) =>
        Layer.provideMerge(Layer.scopedDiscard(arm), Layer.provide(server, connections))
      )
    )
