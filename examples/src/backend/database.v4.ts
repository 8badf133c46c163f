// SQLite, so that the example needs no server. `TrackedSql.layer` goes over any other driver in the same way.
import { TrackedSql } from "@effect-inflight/sql/v4"
import { LibsqlClient } from "@effect/sql-libsql"
import { Config, Effect, Layer } from "effect"
import { SqlClient } from "effect/sql"

const Tables = Layer.effectDiscard(
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    yield* sql`CREATE TABLE IF NOT EXISTS tenants (name TEXT PRIMARY KEY, api_key TEXT NOT NULL UNIQUE)`
    yield* sql`INSERT OR IGNORE INTO tenants VALUES ('acme', 'key-of-acme'), ('globex', 'key-of-globex')`
    yield* sql`CREATE TABLE IF NOT EXISTS orders (
      id INTEGER PRIMARY KEY,
      tenant TEXT NOT NULL,
      item TEXT NOT NULL,
      state TEXT NOT NULL DEFAULT 'queued',
      attempts INTEGER NOT NULL DEFAULT 0
    )`
  })
)

export const Database = Tables.pipe(
  Layer.provideMerge(TrackedSql.layer({ timeout: "2 seconds" })),
  Layer.provide(LibsqlClient.layerConfig({ url: Config.String("DATABASE_URL").pipe(Config.withDefault(":memory:")) }))
)
