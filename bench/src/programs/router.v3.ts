import { type HttpApp, HttpRouter, HttpServerResponse } from "@effect/platform"
import { Effect } from "effect"

const hello = HttpServerResponse.text("hello")

export const makeRouter: Effect.Effect<HttpApp.Default<unknown>> = Effect.succeed(
  HttpRouter.empty.pipe(HttpRouter.get("/", hello), HttpRouter.get("/users/:id", Effect.delay(hello, 1)))
)

export const routerWith = (path: `/${string}`, app: HttpApp.Default<unknown>): typeof makeRouter =>
  Effect.succeed(HttpRouter.get(HttpRouter.empty, path, app))
