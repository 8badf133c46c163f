// Stands in for another company's API. It never answers for a unicorn.
import { NodeHttpServer } from "@effect/platform-node"
import { Context, Effect, Layer } from "effect"
import { HttpRouter, HttpServer, HttpServerResponse } from "effect/http"
import { createServer } from "node:http"

export class SupplierUrl extends Context.Service<SupplierUrl, string>()("backend/SupplierUrl") {}

const quotes = HttpRouter.add(
  "GET",
  "/quotes/:item",
  Effect.flatMap(HttpRouter.params, ({ item }) =>
    item === "unicorn" ? Effect.never : HttpServerResponse.json({ cents: 350 })
  )
)

export const layerSupplier = Layer.effect(SupplierUrl, HttpServer.addressFormattedWith(Effect.succeed)).pipe(
  Layer.provide(HttpRouter.serve(quotes, { disableLogger: true, disableListenLog: true })),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  // A router of its own, apart from the shop's.
  Layer.fresh
)
