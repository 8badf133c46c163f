import { Effect } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"

const hello = Effect.succeed(HttpServerResponse.text("hello"))

export const makeRouter = Effect.gen(function* () {
  const router = yield* HttpRouter.make
  yield* router.add("GET", "/", hello)
  yield* router.add("GET", "/users/:id", Effect.delay(hello, 1))
  return router.asHttpEffect()
})

export const routerWith = (
  path: `/${string}`,
  app: Effect.Effect<HttpServerResponse.HttpServerResponse>
): typeof makeRouter =>
  Effect.flatMap(HttpRouter.make, (router) => Effect.as(router.add("GET", path, app), router.asHttpEffect()))
