// A user's program with a driver for SQL. On Effect 4 it gets the /v4 entry points.
import { TransactionService } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { LibsqlClient } from "@effect/sql-libsql"
import { Effect, Layer } from "effect"
import assert from "node:assert/strict"

const Database = TrackedSql.layer({ transactionTimeout: "1 hour" }).pipe(
  Layer.provideMerge(LibsqlClient.layer({ url: ":memory:" })),
  Layer.provideMerge(TransactionService.layer())
)

await Effect.gen(function* () {
  const sql = yield* LibsqlClient.LibsqlClient
  assert.deepEqual(yield* sql`SELECT 1 AS one`, [{ one: 1 }])
  const cancelled = sql.withTransaction(Effect.andThen(TransactionService.cancelAll(), Effect.never))
  assert.equal(TrackedSql.fate(yield* Effect.flip(cancelled)), "RolledBack")
}).pipe(Effect.provide(Database), Effect.runPromise)
