// npm run example backend: a whole backend on Effect 4. This file is its wiring.
import { Admin } from "@effect-inflight/admin/v4"
import { TransactionService } from "@effect-inflight/core/v4"
import { Fleet } from "@effect-inflight/fleet/v4"
import { TrackedClient, TrackedServer } from "@effect-inflight/http/v4"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Config, Console, DateTime, Effect, Layer, Redacted, Stream } from "effect"
import { FetchHttpClient, HttpRouter, HttpServer, HttpServerResponse } from "effect/http"
import { Otlp, OtlpSerialization, PrometheusMetrics } from "effect/observability"
import { randomUUID } from "node:crypto"
import { createServer } from "node:http"
import { Database } from "./backend/database.v4.js"
import { Shop } from "./backend/handlers.v4.js"
import { layerStandIn } from "./backend/standIn.v4.js"
import { Supplier } from "./backend/Supplier.v4.js"
import { Worker } from "./backend/worker.v4.js"

const Calls = TransactionService.layer({
  maxInFlight: 1000,
  limits: [
    { name: "each upstream", max: 10, per: { label: "host" } },
    { name: "each tenant", max: 100, per: { label: "tenant" } }
  ],
  openSpans: true,
  annotateLogs: true
})

const Page = HttpRouter.use(
  Effect.fn(function* (router) {
    const token = randomUUID()
    yield* router.add("*", "/inflight/*", yield* Admin.make({ token: Redacted.make(token) }))
    yield* Console.log(`Token: ${token}`)
  })
).pipe(Layer.provide(Fleet.layerLocal({ instance: "shop" })))

const Ready = HttpRouter.add(
  "GET",
  "/ready",
  Effect.map(TransactionService.isDraining, (draining) => HttpServerResponse.empty({ status: draining ? 503 : 204 }))
)

// An endless stream of events, which ends itself so that a shutdown need not cut it.
const Clock = HttpRouter.add(
  "GET",
  "/clock",
  TransactionService.useSync((service) =>
    Stream.tick("1 second").pipe(
      Stream.mapEffect(() => DateTime.now),
      Stream.map((now) => `data: ${DateTime.formatIso(now)}\n\n`),
      Stream.interruptWhen(service.awaitDraining),
      Stream.encodeText,
      (events) => HttpServerResponse.stream(events, { contentType: "text/event-stream" })
    )
  )
)

const Tracking = TrackedServer.layerRouter({
  timeout: "30 seconds",
  // The operator, the load balancer and Prometheus must get in when nobody else does.
  skip: ({ url }) => url.startsWith("/inflight") || url === "/ready" || url === "/metrics"
})

const Routes = Layer.mergeAll(Shop, Page, Ready, Clock, PrometheusMetrics.layerHttp()).pipe(Layer.provide(Tracking))

const Server = HttpRouter.serve(Routes, { disableListenLog: true }).pipe(
  Layer.provideMerge(
    NodeHttpServer.layerConfig(createServer, {
      host: Config.succeed("127.0.0.1"),
      port: Config.Int("PORT").pipe(Config.withDefault(0))
    })
  ),
  // On SIGTERM, /ready fails at once. Calls are admitted for one more second, and then have three to finish.
  TrackedServer.layerDrain("3 seconds", { delay: "1 second" })
)

// It exports what the OTEL_ variables ask for, through a client that is not tracked, so that a drain cannot refuse it.
const Telemetry = Otlp.layerFromConfig({ resource: { serviceName: "shop" } }).pipe(
  Layer.provide([OtlpSerialization.layerJson, FetchHttpClient.layer])
)

const Guide = Layer.effectDiscard(
  HttpServer.addressFormattedWith((url) =>
    Console.log(`Page:  ${url}/inflight
Try:   curl -H "Authorization: Bearer key-of-acme" ${url}/prices/tea
       Then /prices/unicorn, /orders, and /orders with --json '{"item":"unicorn"}'. Ctrl-C ends it.`)
  )
)

// Layers are released from the top down. So the drain comes first, and the last requests and jobs still have the rest.
Guide.pipe(
  Layer.provide(Server),
  Layer.provide(Worker),
  Layer.provide([Database, Supplier.layer]),
  Layer.provide(TrackedClient.layer({ timeout: "20 seconds", hostLabel: "host" })),
  Layer.provide([Calls, FetchHttpClient.layer, layerStandIn]),
  Layer.provide(Telemetry),
  Layer.launch,
  NodeRuntime.runMain
)
