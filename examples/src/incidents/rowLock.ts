// Three stocktakes each lock a row and then hang. The checkouts all want one of those rows, and fill the pool.
import { TrackedSql } from "@effect-inflight/sql"
import { HttpServerResponse } from "@effect/platform"
import { PgClient } from "@effect/sql-pg"
import { Context, Deferred, Effect, Layer, Random, Redacted, type Scope } from "effect"
import { postgresServer } from "../../../support/databases.js"
import { type Incident, instance, pageWith, post, serve } from "./staging.js"

const ITEMS = [1, 2, 3] as const
const CHECKOUTS = 12

export const rowLock: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { url } = yield* postgresServer()
  const shop = yield* instance("shop")
  const pool = PgClient.layer({ url: Redacted.make(url), maxConnections: 8, connectTimeout: "1 minute" })
  const database = yield* Effect.provide(Layer.build(Layer.provideMerge(TrackedSql.layer(), pool)), shop)
  const sql = Context.get(database, PgClient.PgClient)
  yield* sql`CREATE TABLE stock AS SELECT generate_series(1, 3) AS item, 100 AS quantity`

  const locked = yield* Effect.forEach(ITEMS, () => Deferred.make<void>())
  const stocktakes = yield* serve(shop, "/stocktakes/:id", (item) =>
    Effect.gen(function* () {
      yield* sql`SELECT quantity FROM stock WHERE item = ${item} FOR UPDATE`
      yield* Deferred.succeed(yield* Effect.fromNullable(locked[item - 1]), undefined)
      return yield* Effect.withSpan(Effect.never, "Warehouse.count")
    }).pipe(sql.withTransaction)
  )
  const bestseller = yield* Random.choice(ITEMS)
  const checkouts = yield* serve(shop, "/checkouts/:id", () =>
    Effect.as(sql`UPDATE stock SET quantity = quantity - 1 WHERE item = ${bestseller}`, HttpServerResponse.empty())
  )

  for (const item of ITEMS) yield* post(`${stocktakes}/stocktakes/${item}`)
  yield* Effect.forEach(locked, Deferred.await)
  for (let id = 1; id <= CHECKOUTS; id++) yield* post(`${checkouts}/checkouts/${id}`)
  return {
    alert: `Checkouts hang. The database is at ${url}`,
    page: yield* Effect.provide(pageWith(2 * (ITEMS.length + CHECKOUTS)), shop),
    cause: `POST /stocktakes/${bestseller}`
  }
}).pipe(Effect.orDie)
