/**
 * Makes each statement, stream and transaction of a `SqlClient` a call.
 */
import { Durations, TransactionService } from "@effect-inflight/core"
import { SqlClient } from "@effect/sql/SqlClient"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import type { Fate } from "./Fate.js"
import { fateOf } from "./internal/attempt.js"
import { trackClient } from "./internal/client.js"
import { entriesOf, fromEntries } from "./internal/effect/portable.js"
import { withOverrides } from "./internal/overrides.js"
import type { CallOptions, Options } from "./Options.js"

export type { Fate } from "./Fate.js"
export type { CallOptions, Options } from "./Options.js"

/**
 * A tracked copy of a client, with all that its driver adds. It shares the client's pool and transactions.
 *
 * @example
 * ```ts
 * import { TrackedSql } from "@effect-inflight/sql/v4"
 * import { PgClient } from "@effect/sql-pg"
 * import { Effect } from "effect"
 *
 * export const replica = Effect.flatMap(PgClient.make({ host: "replica" }), (client) =>
 *   TrackedSql.make(client, { labels: { db: "replica" } })
 * )
 * ```
 */
export const make = <Client extends SqlClient>(
  client: Client,
  options: Options = {}
): Effect.Effect<Client, never, TransactionService> =>
  Effect.gen(function* () {
    yield* Durations.validate("timeout", options.timeout ?? 0)
    yield* Durations.validate("transactionTimeout", options.transactionTimeout ?? 0)
    return (yield* trackClient(yield* TransactionService, client, { ...options })) as Client
  })

/**
 * Replaces the `SqlClient` with a tracked one, also under its driver's own tag, such as `PgClient`.
 *
 * @example
 * ```ts
 * import { TrackedSql } from "@effect-inflight/sql/v4"
 * import { PgClient } from "@effect/sql-pg"
 * import { Layer } from "effect"
 *
 * export const Database = TrackedSql.layer({ timeout: "5 seconds" }).pipe(
 *   Layer.provideMerge(PgClient.layer({ database: "shop" }))
 * )
 * ```
 */
export const layer = (options?: Options): Layer.Layer<SqlClient, never, SqlClient | TransactionService> =>
  Layer.effectContext(
    Effect.gen(function* () {
      const plain = yield* SqlClient
      const tracked = yield* make(plain, options)
      const holders = entriesOf(yield* Effect.context<never>()).filter(([, service]) => service === plain)
      return fromEntries<SqlClient>(holders.map(([key]) => [key, tracked]))
    })
  )

/**
 * Gives these options to each statement and transaction inside an effect, over those of the client. Labels are merged.
 *
 * @example
 * ```ts
 * import { TrackedSql } from "@effect-inflight/sql/v4"
 * import type { SqlClient } from "effect/sql"
 *
 * declare const sql: SqlClient.SqlClient
 *
 * export const rebuild = sql`REINDEX TABLE orders`.pipe(TrackedSql.withOptions({ timeout: "10 minutes" }))
 * ```
 */
export const withOptions: {
  (options: CallOptions): <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
  <A, E, R>(effect: Effect.Effect<A, E, R>, options: CallOptions): Effect.Effect<A, E, R>
} = dual(2, withOverrides)

/**
 * What became of the statement or transaction that a timeout, a cancel or a refusal ended with this error. For the error
 * of any other call, such as the request around a statement, it is `MayHaveCommitted` unless that call never started.
 * For an error that the database or the driver gave by itself it is `undefined`.
 *
 * @example
 * ```ts
 * import { TrackedSql } from "@effect-inflight/sql/v4"
 * import { Effect } from "effect"
 * import type { SqlClient } from "effect/sql"
 *
 * declare const sql: SqlClient.SqlClient
 *
 * export const visit = Effect.retry(sql`UPDATE pages SET visits = visits + 1`, {
 *   times: 2,
 *   while: (error) => TrackedSql.fate(error) === "RolledBack"
 * })
 * ```
 */
export const fate: (error: unknown) => Fate | undefined = fateOf
