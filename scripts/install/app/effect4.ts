// A user's program on Effect 4.
import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core/v4"
import { TrackedServer } from "@effect-inflight/http/v4"
import { NodeHttpServer } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { HttpRouter, HttpServer, HttpServerResponse } from "effect/http"
import { createServer } from "node:http"

export const call: Effect.Effect<never, TimeoutError | Cancelled, TransactionService> = TransactionService.run(
  Effect.never
)

// @ts-expect-error without types this line would compile
export const mistake = () => TransactionService.cancel("one")

const routes = Layer.mergeAll(
  HttpRouter.add("GET", "/", Effect.delay(Effect.succeed(HttpServerResponse.text("too late")), "20 seconds")),
  TrackedServer.layerRouter({ timeout: "200 millis" })
)

const server = HttpRouter.serve(routes, { disableListenLog: true, disableLogger: true }).pipe(
  Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  Layer.provide(TransactionService.layer())
)

export const statusOfSlowRequest = (): Promise<number> =>
  HttpServer.addressFormattedWith((url) => Effect.promise(() => fetch(url))).pipe(
    Effect.map((response) => response.status),
    Effect.provide(server),
    Effect.runPromise
  )
