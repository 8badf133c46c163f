// Stands in for the supplier's API. It never answers for a unicorn.
import { NodeHttpServer } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { HttpRouter, HttpServer, HttpServerResponse } from "effect/http"
import { createServer } from "node:http"
import { SupplierUrl } from "./Supplier.v4.js"

const items = HttpRouter.add(
  "*",
  "/items/:item/*",
  Effect.flatMap(HttpRouter.params, ({ item }) =>
    item === "unicorn" ? Effect.never : HttpServerResponse.json({ cents: 350 })
  )
)

export const layerStandIn = Layer.effect(SupplierUrl, HttpServer.addressFormattedWith(Effect.succeed)).pipe(
  Layer.provide(HttpRouter.serve(items, { disableLogger: true, disableListenLog: true })),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  // A router of its own, apart from the shop's.
  Layer.fresh
)
