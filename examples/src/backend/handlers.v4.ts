// The handlers know nothing of tracking. The server finds a timeout or a refusal in their defects, and answers 504 or 503.
import { Effect, Layer } from "effect"
import { HttpApiBuilder } from "effect/http-api"
import { SqlClient, SqlSchema } from "effect/sql"
import { Api, Item, Order, Tenant } from "./api.v4.js"
import { layerAuthentication } from "./authentication.v4.js"
import { Supplier } from "./Supplier.v4.js"

const Handlers = HttpApiBuilder.group(
  Api,
  "shop",
  Effect.fn(function* (handlers) {
    const sql = yield* SqlClient.SqlClient
    const supplier = yield* Supplier

    const enqueue = SqlSchema.findOne({
      Request: Item,
      Result: Order,
      execute: ({ item }) => Tenant.use((tenant) => sql`INSERT INTO orders ${sql.insert({ tenant, item })} RETURNING *`)
    })

    return handlers.handleAll({
      price: ({ params: { item } }) =>
        supplier.quote(item).pipe(
          Effect.map((quote) => ({ item, ...quote })),
          Effect.orDie
        ),
      order: ({ payload }) => Effect.orDie(enqueue(payload)),
      orders: () => Effect.orDie(Tenant.use((tenant) => sql<Order>`SELECT * FROM orders WHERE tenant = ${tenant}`))
    })
  })
)

export const Shop = HttpApiBuilder.layer(Api).pipe(Layer.provide(Handlers), Layer.provide(layerAuthentication))
