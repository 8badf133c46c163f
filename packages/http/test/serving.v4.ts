// Each style of server on Effect 4. Without `tracking` it is untracked. `inside` and `outside` are middleware on either
// side of ours, and `serve` is the server's own.
import { TrackedServer } from "@effect-inflight/http"
import { Effect, identity, Layer } from "effect"
import { HttpRouter } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"

const routerOf = (routes, wrap = identity) =>
  HttpRouter.addAll(
    routes.map(({ handler, method = "GET", options, path }) => HttpRouter.route(method, path, wrap(handler), options))
  )

/** Builds the layers one after the other. */
const inTurn = (...layers) => layers.filter(Boolean).reduce((all, next) => Layer.provideMerge(next, all), Layer.empty)

const served = (routes, ours, { inside, outside, serve }, combine: any = Layer.provide) =>
  HttpRouter.serve(
    combine(
      routes,
      inTurn(
        outside && HttpRouter.middleware(outside, { global: true }),
        ours,
        inside && HttpRouter.middleware(inside, { global: true })
      )
    ),
    { disableLogger: true, disableListenLog: true, middleware: serve }
  )

/** An API with one group, whose endpoints all declare `errors`. */
export const apiOf = (routes, errors: Array<any> = []) => {
  const endpoints = routes.map(({ method = "GET", name, path, success }, index) =>
    HttpApiEndpoint.make(method)(name ?? `route${index}`, path, { success, error: errors })
  )
  const api = HttpApi.make("api").add(HttpApiGroup.make("all").add(...endpoints))
  // An endpoint must not fail with what it does not declare: Effect 4 puts a schema's error in its place.
  const allowed = errors.length === 0 ? Effect.orDie : identity
  const handlers = HttpApiBuilder.group(api, "all", (none) =>
    routes.reduce(
      (all, route, index) => all.handle(route.name ?? `route${index}`, () => allowed(route.handler), route.options),
      none
    )
  )
  return { api, routes: Layer.provide(HttpApiBuilder.layer(api), handlers) }
}

export const styles = {
  middleware: (routes, { inside = identity, tracking, ...around }) => {
    const ours = tracking ? TrackedServer.middleware(tracking) : identity
    return served(
      routerOf(routes, (handler) => ours(inside(handler))),
      undefined,
      around
    )
  },

  layerRouter: (routes, { tracking, ...around }) =>
    served(routerOf(routes), tracking && TrackedServer.layerRouter(tracking), around),

  "layerRouter, merged": (routes, { tracking, ...around }) =>
    served(routerOf(routes), tracking && TrackedServer.layerRouter(tracking), around, Layer.merge),

  layerHttpApi: (routes, { combine, errors, tracking, ...around }) =>
    served(apiOf(routes, errors).routes, tracking && TrackedServer.layerHttpApi(tracking), around, combine)
}
