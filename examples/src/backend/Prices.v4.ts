// An ordinary service. It imports nothing of this library, and its requests are tracked all the same.
import { Context, Effect, Layer, Schema } from "effect"
import { HttpClient, HttpClientResponse } from "effect/http"
import { SupplierUrl } from "./supplier.v4.js"

const Quote = Schema.Struct({ cents: Schema.Int })

export class Prices extends Context.Service<Prices>()("backend/Prices", {
  make: Effect.gen(function* () {
    const url = yield* SupplierUrl
    const client = HttpClient.filterStatusOk(yield* HttpClient.HttpClient)

    const of = Effect.fn("Prices.of")(function* (item: string) {
      const response = yield* client.get(`${url}/quotes/${encodeURIComponent(item)}`)
      return yield* HttpClientResponse.schemaBodyJson(Quote)(response)
    })

    return { of }
  })
}) {
  static readonly layer = Layer.effect(this, this.make)
}
