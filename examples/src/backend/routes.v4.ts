import { TransactionService } from "@effect-inflight/core/v4"
import { DateTime, Effect, Layer, Schema, Stream } from "effect"
import { HttpRouter, HttpServerResponse } from "effect/http"
import { Prices } from "./Prices.v4.js"

const price = Effect.gen(function* () {
  const { item } = yield* HttpRouter.schemaPathParams(Schema.Struct({ item: Schema.String }))
  const prices = yield* Prices
  return yield* HttpServerResponse.json({ item, ...(yield* prices.of(item)) })
})

/** An endless stream of events, which ends itself so that a shutdown need not cut it. */
const clock = TransactionService.useSync((service) =>
  Stream.tick("1 second").pipe(
    Stream.mapEffect(() => DateTime.now),
    Stream.map((now) => `data: ${DateTime.formatIso(now)}\n\n`),
    Stream.interruptWhen(service.awaitDraining),
    Stream.encodeText,
    (events) => HttpServerResponse.stream(events, { contentType: "text/event-stream" })
  )
)

const ready = Effect.map(TransactionService.isDraining, (draining) =>
  HttpServerResponse.empty({ status: draining ? 503 : 204 })
)

export const Routes = Layer.mergeAll(
  HttpRouter.add("GET", "/prices/:item", price),
  HttpRouter.add("GET", "/clock", clock),
  HttpRouter.add("GET", "/ready", ready)
)
