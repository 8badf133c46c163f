import { TrackedServer } from "@effect-inflight/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpLayerRouter,
  HttpRouter,
  HttpServer,
  HttpServerResponse
} from "@effect/platform"
import { Effect, Layer, Schema } from "effect"

const options = { skip: ({ url }) => url.startsWith("/inflight") }
const hello = HttpServerResponse.text("hello")
const api = HttpApi.make("own").add(
  HttpApiGroup.make("calls").add(HttpApiEndpoint.get("hello", "/hello").addSuccess(Schema.String))
)

const routes = (admin) =>
  Layer.mergeAll(
    HttpLayerRouter.add("GET", "/hello", hello),
    HttpLayerRouter.add("*", "/inflight", admin),
    HttpLayerRouter.add("*", "/inflight/*", admin)
  )

/** The ways to serve the admin app beside a tracked `/hello`. */
export const mountings = {
  HttpRouter: (admin) =>
    HttpRouter.empty.pipe(
      HttpRouter.get("/hello", hello),
      HttpRouter.mountApp("/inflight", admin, { includePrefix: true }),
      TrackedServer.middleware(options),
      HttpServer.serve()
    ),
  HttpApiBuilder: (admin) =>
    HttpApiBuilder.serve().pipe(
      Layer.provide(
        HttpApiBuilder.Router.use((router) => router.mountApp("/inflight", admin, { includePrefix: true }))
      ),
      Layer.provide(TrackedServer.layerHttpApi(options)),
      Layer.provide(HttpApiBuilder.api(api)),
      Layer.provide(HttpApiBuilder.group(api, "calls", (calls) => calls.handle("hello", () => Effect.succeed("hello"))))
    ),
  HttpLayerRouter: (admin) => HttpLayerRouter.serve(Layer.merge(routes(admin), TrackedServer.layerRouter(options))),
  "HttpLayerRouter, provided with the tracking": (admin) =>
    HttpLayerRouter.serve(Layer.provide(routes(admin), TrackedServer.layerRouter(options)))
}
