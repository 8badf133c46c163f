// What the incidents need of the HTTP platform, where the two majors of Effect differ.
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, type Scope } from "effect"
import { HttpEffect, HttpRouter, type HttpServerRequest, type HttpServerResponse } from "effect/http"

type App = Effect.Effect<
  HttpServerResponse.HttpServerResponse,
  unknown,
  HttpServerRequest.HttpServerRequest | Scope.Scope
>

type Route = readonly ["GET" | "POST", `/${string}`, App]

export const router = (routes: ReadonlyArray<Route>): Effect.Effect<App> =>
  Effect.gen(function* () {
    const router = yield* HttpRouter.make
    for (const [method, path, app] of routes) yield* router.add(method, path, Effect.orDie(app))
    return router.asHttpEffect()
  })

export const nodeClient = NodeHttpClient.layerNodeHttpOptions

export const toWebHandler = (app: App): Effect.Effect<(request: Request) => Promise<Response>> =>
  Effect.map(Effect.context(), (context) => HttpEffect.toWebHandlerWith<never, Effect.Services<App>>(context)(app))

export const pagePaths = ["/inflight/*"] as const
