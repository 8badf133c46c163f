import { HttpServer, type HttpServerError } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Context, Effect, Layer, type Scope } from "effect"
import { createServer, type Server } from "node:http"
import type { AddressInfo } from "node:net"

/** Serves a plain Node server on a free loopback port until the scope closes, and gives its URL. */
export const listen = (server: Server): Effect.Effect<string, never, Scope.Scope> =>
  Effect.acquireRelease(
    Effect.async<string>((resume) => {
      server.listen(0, "127.0.0.1", () =>
        resume(Effect.succeed(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
      )
    }),
    () => Effect.sync(() => server.close().closeAllConnections())
  )

type NodeServices = Layer.Layer.Success<ReturnType<typeof NodeHttpServer.layer>>

/** Runs a layer that serves, on a free loopback port, until the scope closes, and gives its URL. */
export const launch = <E, R>(
  serving: Layer.Layer<never, E, R>
): Effect.Effect<string, E | HttpServerError.ServeError, Exclude<R, NodeServices> | Scope.Scope> =>
  Layer.build(Layer.provideMerge(serving, NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }))).pipe(
    Effect.map((context) => HttpServer.formatAddress(Context.get(context, HttpServer.HttpServer).address))
  )
