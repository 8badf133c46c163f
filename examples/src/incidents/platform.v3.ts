// What the incidents need of the HTTP platform, where the two majors of Effect differ.
import { HttpApp, type HttpClient, type HttpMethod, HttpRouter } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Effect, Layer, type Scope } from "effect"
import type { AgentOptions } from "node:http"

type App<R> = HttpApp.Default<unknown, R>

export const router = <R>(
  routes: ReadonlyArray<readonly [HttpMethod.HttpMethod, `/${string}`, App<R>]>
): Effect.Effect<App<Exclude<R, HttpRouter.HttpRouter.Provided>>> =>
  Effect.succeed(HttpRouter.fromIterable(routes.map((route) => HttpRouter.makeRoute(...route))) as App<never>)

export const nodeClient = (options: AgentOptions): Layer.Layer<HttpClient.HttpClient> =>
  Layer.provide(NodeHttpClient.layerWithoutAgent, NodeHttpClient.makeAgentLayer(options))

export const toWebHandler = <R>(
  app: App<R | Scope.Scope>
): Effect.Effect<(request: Request) => Promise<Response>, never, R> =>
  Effect.map(Effect.runtime<R>(), (runtime) => HttpApp.toWebHandlerRuntime(runtime)(app))

/** A wildcard of `HttpLayerRouter` does not match its own prefix. */
export const pagePaths = ["/inflight", "/inflight/*"] as const
