// Each style of server on Effect 3. Without `tracking` it is untracked. `inside` and `outside` are middleware on either
// side of ours, and `serve` is the server's own.
import { TrackedServer } from "@effect-inflight/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpLayerRouter,
  HttpRouter,
  HttpServer
} from "@effect/platform"
import { identity, Layer } from "effect"

const routerOf = (routes) =>
  routes.reduce(
    (router, { handler, method = "GET", options, path }) => HttpRouter.route(method)(router, path, handler, options),
    HttpRouter.empty
  )

const ours = (tracking) => (tracking ? TrackedServer.middleware(tracking) : identity)

/** Builds the layers one after the other. */
const inTurn = (...layers) => layers.filter(Boolean).reduce((all, next) => Layer.provideMerge(next, all), Layer.empty)

/** An API with one group, whose endpoints all declare `errors`. */
export const apiOf = (routes, errors: Array<any> = []) => {
  const group = routes.reduce((group, { method = "GET", name, path, success }, index) => {
    const endpoint = HttpApiEndpoint.make(method)(name ?? `route${index}`, path)
    return group.add(success ? endpoint.addSuccess(success) : endpoint)
  }, HttpApiGroup.make("all"))
  const api = errors.reduce((api, error) => api.addError(error), HttpApi.make("api").add(group))
  const handlers = HttpApiBuilder.group(api, "all", (none) =>
    routes.reduce(
      (all, route, index) => all.handle(route.name ?? `route${index}`, () => route.handler, route.options),
      none
    )
  )
  return { api, handlers, routes: Layer.provide(HttpLayerRouter.addHttpApi(api), handlers) }
}

const layerRouter =
  (combine) =>
  (routes, { inside, outside, serve, tracking }) =>
    HttpLayerRouter.serve(
      combine(
        HttpLayerRouter.addAll(
          routes.map(({ handler, method = "GET", options, path }) =>
            HttpLayerRouter.route(method, path, handler, options)
          )
        ),
        inTurn(
          outside && HttpLayerRouter.middleware(outside, { global: true }),
          tracking && TrackedServer.layerRouter(tracking),
          inside && HttpLayerRouter.middleware(inside, { global: true })
        )
      ),
      { disableLogger: true, disableListenLog: true, middleware: serve }
    )

export const styles = {
  middleware: (routes, { inside = identity, outside = identity, serve, tracking }) =>
    HttpServer.serve(outside(ours(tracking)(inside(routerOf(routes)))), serve),

  "middleware on each route": (routes, { inside = identity, outside = identity, serve, tracking }) =>
    HttpServer.serve(outside(HttpRouter.use(routerOf(routes), (app) => ours(tracking)(inside(app)))), serve),

  layerRouter: layerRouter(Layer.provide),

  "layerRouter, merged": layerRouter(Layer.merge),

  layerHttpApi: (routes, { errors, inside, outside, serve, tracking }) => {
    const { api, handlers } = apiOf(routes, errors)
    return HttpApiBuilder.serve(serve).pipe(
      Layer.provide(
        inTurn(
          inside && HttpApiBuilder.middleware(inside),
          tracking && TrackedServer.layerHttpApi(tracking),
          outside && HttpApiBuilder.middleware(outside)
        )
      ),
      Layer.provide(Layer.provide(HttpApiBuilder.api(api), handlers))
    )
  }
}
