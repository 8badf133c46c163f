// npm run example backend: a whole backend on Effect 4, with a tracked server and client, the page and a clean shutdown.
import { Admin } from "@effect-inflight/admin/v4"
import { TransactionService } from "@effect-inflight/core/v4"
import { Fleet } from "@effect-inflight/fleet/v4"
import { TrackedClient, TrackedServer } from "@effect-inflight/http/v4"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect, Layer, Redacted } from "effect"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import { randomUUID } from "node:crypto"
import { createServer } from "node:http"
import { Prices } from "./backend/Prices.v4.js"
import { Routes } from "./backend/routes.v4.js"
import { layerSupplier } from "./backend/supplier.v4.js"

const Page = HttpRouter.use(
  Effect.fn(function* (router) {
    const token = randomUUID()
    yield* router.add("*", "/inflight/*", yield* Admin.make({ token: Redacted.make(token) }))
    yield* Console.log(`Token: ${token}`)
  })
).pipe(Layer.provide(Fleet.layerLocal({ instance: "shop" })))

const Tracking = TrackedServer.layerRouter({
  timeout: "30 seconds",
  labels: ({ headers }) => ({ user: headers["x-user"] ?? "guest" }),
  // The operator and the load balancer must get in when nobody else does.
  skip: ({ url }) => url.startsWith("/inflight") || url === "/ready"
})

const Guide = Layer.effectDiscard(
  HttpServer.addressFormattedWith((url) =>
    Console.log(`Page:  ${url}/inflight\nTry:   ${url}/prices/tea, /prices/unicorn and /clock\nCtrl-C ends it.`)
  )
)

const Server = HttpRouter.serve(Layer.mergeAll(Routes, Page, Tracking), { disableListenLog: true }).pipe(
  Layer.provideMerge(
    NodeHttpServer.layerConfig(createServer, {
      host: Config.succeed("127.0.0.1"),
      port: Config.Int("PORT").pipe(Config.withDefault(0))
    })
  ),
  // On SIGTERM, /ready fails at once. Requests are admitted for one more second, and then have three to finish.
  TrackedServer.layerDrain("3 seconds", { delay: "1 second" })
)

// What is provided after layerDrain is released after the drain, so the last requests can still use it.
Guide.pipe(
  Layer.provide(Server),
  Layer.provide(Prices.layer),
  Layer.provide(layerSupplier),
  Layer.provide(TrackedClient.layer().pipe(Layer.provide(FetchHttpClient.layer))),
  Layer.provide(TransactionService.layer({ maxInFlight: 1000, openSpans: true, annotateLogs: true })),
  Layer.launch,
  NodeRuntime.runMain
)
