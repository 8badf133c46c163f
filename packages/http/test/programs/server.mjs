// Answers /N after N ms, and drains on SIGTERM with the grace in its first argument.
import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer } from "effect"
import { createServer } from "node:http"

let admitted = 0
process.on("exit", () => console.log(`admitted ${admitted}`))

const app = Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) => {
  admitted++
  return Effect.as(Effect.sleep(Number(url.slice(1))), HttpServerResponse.text("x".repeat(50_000)))
})

Layer.effectDiscard(HttpServer.addressFormattedWith(Console.log)).pipe(
  Layer.provide(HttpServer.serve(TrackedServer.middleware()(app))),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  TrackedServer.layerDrain(Number(process.argv[2])),
  Layer.provide(TransactionService.layer()),
  Layer.launch,
  NodeRuntime.runMain
)
