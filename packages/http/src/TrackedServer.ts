/**
 * Makes each request to a server a call.
 */
import { Durations, TransactionService } from "@effect-inflight/core"
import * as HttpApiBuilder from "@effect/platform/HttpApiBuilder"
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpLayerRouter from "@effect/platform/HttpLayerRouter"
import * as HttpRouter from "@effect/platform/HttpRouter"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Cause from "effect/Cause"
import * as Chunk from "effect/Chunk"
import type { DurationInput } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import { Connections } from "./internal/server/connections.js"
import { checkDefaults } from "./internal/options.js"
import { track } from "./internal/server/request.js"

/** How requests are tracked. */
export interface Options {
  /** The default is the layer's. A deadline header can only shorten it. */
  readonly timeout?: DurationInput | undefined
  /** The labels of a request's call, which the calls inside it inherit. */
  readonly labels?: ((request: HttpServerRequest) => Readonly<Record<string, string>>) | undefined
  /** Requests to leave alone, such as health checks, WebSockets and the admin page. */
  readonly skip?: ((request: HttpServerRequest) => boolean) | undefined
}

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
  const checked = Effect.runSyncExit(checkDefaults({ timeout: options.timeout }))
  if (checked._tag === "Failure") throw Cause.squash(checked.cause)
  return <E, R>(app: HttpApp.Default<E, R>) => track(isRouter(app) ? guardedFor<E, R>(app, app) : app, options)
}

/** The middleware for `HttpApiBuilder.serve`, to which it is provided. */
export const layerHttpApi = (options: Options = {}): Layer.Layer<never, never, TransactionService> =>
  HttpApiBuilder.middleware(
    Effect.gen(function* () {
      yield* checkDefaults({ timeout: options.timeout })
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
      yield* checkDefaults({ timeout: options.timeout })
      const service = yield* TransactionService
      // This router does not list its routes, so it always gets its uninterruptible region back.
      return (app: HttpApp.Default<HttpLayerRouter.unhandled>) =>
        Effect.provideService(track(Effect.uninterruptible(app), options), TransactionService, service)
    }),
    { global: true }
  )

/**
 * Wraps the layer that serves. On shutdown it drains while the server still answers, lets the last answers leave, and
 * then closes every connection. It takes at most 1.5 seconds longer than the grace.
 */
export const layerDrain =
  (grace: DurationInput) =>
  <A, E, R>(server: Layer.Layer<A, E, R>): Layer.Layer<A, E, R | Exclude<TransactionService, A>> =>
    Layer.unwrapEffect(
      Effect.map(Durations.validate("grace", grace), (duration) => {
        const connections = new Connections()
        const drainOnClose = Effect.addFinalizer(() =>
          connections.shutDown(TransactionService.drain(duration), duration)
        )
        return Layer.provideMerge(
          Layer.scopedDiscard(drainOnClose),
          Layer.provide(server, Layer.succeed(Connections.tag, connections))
        )
      })
    )
