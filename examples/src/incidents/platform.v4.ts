// What the incidents need of the HTTP platform, where the two majors of Effect differ.
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, type Scope } from "effect"
import { HttpEffect, type HttpMethod, HttpRouter, type HttpServerRequest, type HttpServerResponse } from "effect/http"

type App = Effect.Effect<
  HttpServerResponse.HttpServerResponse,
  unknown,
  HttpServerRequest.HttpServerRequest | Scope.Scope
>

export const router = (
  routes: ReadonlyArray<readonly [HttpMethod.HttpMethod, `/${string}`, App]>
): Effect.Effect<App> =>
  Effect.gen(function* () {
    const router = yield* HttpRouter.make
    for (const route of routes) yield* router.add(...route)
    return router.asHttpEffect()
  })

export const nodeClient = NodeHttpClient.layerNodeHttpOptions

export const toWebHandler = (app: App): Effect.Effect<(request: Request) => Promise<Response>> =>
  Effect.map(Effect.context(), (context) => HttpEffect.toWebHandlerWith(context)(app))
