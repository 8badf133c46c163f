// A server that can be replaced without losing a request. The rolling deploy starts four of them.
import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Effect, Layer, Schedule, Stream } from "effect"
import { createServer } from "node:http"

const name = process.argv[2] ?? "replica"

const ready = Effect.map(TransactionService.isDraining, (draining) =>
  HttpServerResponse.empty({ status: draining ? 503 : 204 })
)

const order = Effect.delay(HttpServerResponse.text(name), "20 millis")

// The stream ends by itself, cleanly, and its client connects again. Otherwise it would hold the deploy for the whole
// grace, and then be cut.
const events = Effect.map(TransactionService, (calls) =>
  Stream.fromSchedule(Schedule.spaced("100 millis")).pipe(
    Stream.map(() => `data: ${name}\n\n`),
    Stream.interruptWhen(calls.awaitDraining),
    Stream.encodeText,
    (body) =>
      HttpServerResponse.stream(body, { contentType: "text/event-stream", headers: { "x-accel-buffering": "no" } })
  )
)

const server = HttpRouter.empty.pipe(
  HttpRouter.get("/ready", ready),
  HttpRouter.post("/orders", order),
  HttpRouter.get("/events", events),
  TrackedServer.middleware({ timeout: "30 seconds", skip: ({ url }) => url === "/ready" }),
  HttpServer.serve(),
  Layer.tap(() => HttpServer.addressFormattedWith((url) => Effect.sync(() => process.send?.(url)))),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  // The delay must be longer than the load balancer takes to notice that this replica is not ready.
  TrackedServer.layerDrain("10 minutes", { delay: "4 seconds" }),
  Layer.provide(TransactionService.layer())
)

// The channel to the parent must not keep this process alive, nor must this process outlive the parent.
process.on("disconnect", () => process.exit()).channel?.unref()
NodeRuntime.runMain(Layer.launch(server))
