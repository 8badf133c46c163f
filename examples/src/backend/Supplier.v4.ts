// An ordinary service. It imports nothing of this library, and its requests are tracked and limited all the same.
import { Context, Effect, Layer, Schema } from "effect"
import { HttpClient, HttpClientResponse } from "effect/http"

export class SupplierUrl extends Context.Service<SupplierUrl, string>()("backend/SupplierUrl") {}

const Quote = Schema.Struct({ cents: Schema.Int })

export class Supplier extends Context.Service<Supplier>()("backend/Supplier", {
  make: Effect.gen(function* () {
    const url = yield* SupplierUrl
    const client = HttpClient.filterStatusOk(yield* HttpClient.HttpClient)

    const quote = Effect.fn("Supplier.quote")(function* (item: string) {
      const response = yield* client.get(`${url}/items/${encodeURIComponent(item)}/quote`)
      return yield* HttpClientResponse.schemaBodyJson(Quote)(response)
    })

    /** It is a PUT under the order's id, because an attempt that was stopped may have arrived, and is then repeated. */
    const order = Effect.fn("Supplier.order")(function* (id: number, item: string) {
      const response = yield* client.put(`${url}/items/${encodeURIComponent(item)}/orders/${id}`)
      yield* response.text
    })

    return { quote, order }
  })
}) {
  static readonly layer = Layer.effect(this, this.make)
}
