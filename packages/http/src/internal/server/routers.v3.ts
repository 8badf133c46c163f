/**
 * Puts the check of the route into an `HttpRouter` of Effect 3, which is a value that lists its routes.
 */
import type * as HttpApp from "@effect/platform/HttpApp"
import * as HttpRouter from "@effect/platform/HttpRouter"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import * as Tracer from "effect/Tracer"
import type { Layout } from "./mount.js"
import { checked, checkRoute } from "./routeCheck.js"

type Router = HttpRouter.HttpRouter<unknown, unknown>

type Wrap = <A>(handler: Effect.Effect<A, unknown, unknown>) => Effect.Effect<A, unknown, unknown>

export const isRouter = (app: unknown): app is Router => Predicate.hasProperty(app, HttpRouter.TypeId)

const hasUninterruptibleRoute = ({ mounts, routes }: Router): boolean =>
  Chunk.some(routes, (route) => route.uninterruptible) ||
  Chunk.some(mounts, ([, app]) => isRouter(app) && hasUninterruptibleRoute(app))

export const layoutOf = (router: Router): Layout => ({
  hasRouter: true,
  uninterruptible: hasUninterruptibleRoute(router)
})

/** `HttpRouter.transform` would drop the options of a mount, and take a mounted router for one handler. */
const wrapHandlers = (router: Router, wrap: Wrap): Router =>
  Chunk.reduce(
    router.mounts,
    HttpRouter.fromIterable(HttpRouter.transform(router, wrap).routes),
    (all, [prefix, app, options]) =>
      HttpRouter.mountApp(all, prefix as `/${string}`, isRouter(app) ? wrapHandlers(app, wrap) : wrap(app), options)
  )

export const withRouteChecks = <E, R>(router: Router & HttpApp.Default<E, R>): HttpApp.Default<E, R> =>
  wrapHandlers(router, checked) as HttpApp.Default<unknown, unknown> as HttpApp.Default<E, R>

/** For a router whose handlers are out of our reach: a copy without them matches the request first. */
export const rehearse = (router: Router): Effect.Effect<void> => {
  const check = Effect.as(checkRoute({ rehearsal: true }), HttpServerResponse.empty())
  const copy = wrapHandlers(router, () => check as Effect.Effect<never>) as unknown as Effect.Effect<unknown, unknown>
  // A router writes its route on the current span, and that is for the real one to do.
  return Effect.ignore(Effect.withParentSpan(copy, Tracer.externalSpan({ spanId: "", traceId: "" })))
}
