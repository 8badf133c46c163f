import { TrackedServer } from "@effect-inflight/http"
import { Layer } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"

/** The ways to serve the admin app beside a tracked `/hello`. Effect 4 has one router. */
export const mountings = {
  HttpRouter: (admin) =>
    HttpRouter.serve(
      Layer.mergeAll(
        HttpRouter.add("GET", "/hello", HttpServerResponse.text("hello")),
        HttpRouter.add("*", "/inflight/*", admin),
        TrackedServer.layerRouter({ skip: ({ url }) => url.startsWith("/inflight") })
      )
    )
}
