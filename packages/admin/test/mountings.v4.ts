import { TrackedServer } from "@effect-inflight/http"
import { Layer } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"

const tracking = TrackedServer.layerRouter({ skip: ({ url }) => url.startsWith("/inflight") })

const routes = (admin) =>
  Layer.mergeAll(
    HttpRouter.add("GET", "/hello", HttpServerResponse.text("hello")),
    HttpRouter.add("*", "/inflight/*", admin)
  )

/** The ways to serve the admin app beside a tracked `/hello`. Effect 4 has one router. */
export const mountings = {
  HttpRouter: (admin) => HttpRouter.serve(Layer.merge(routes(admin), tracking)),
  "HttpRouter, provided with the tracking": (admin) => HttpRouter.serve(Layer.provide(routes(admin), tracking))
}
