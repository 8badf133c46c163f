/**
 * The ways to run a statement that only Effect 4 has.
 */
import * as SqlClient from "@effect/sql/SqlClient"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import * as Reactivity from "effect/reactivity/Reactivity"
import type { Parts } from "../drivers/parts.js"
import { trackStatement } from "../statement.js"
import type { Tracker } from "../tracker.js"

type Track = <A>(
  text: string,
  run: (connection: Connection) => Effect.Effect<A, SqlError>,
  batch?: boolean
) => Effect.Effect<A, SqlError>

export const moreMethods = (track: Track): Pick<Connection, "executeValuesUnprepared" | "executeBatch"> => ({
  executeValuesUnprepared: (sql, params) => track(sql, (real) => real.executeValuesUnprepared(sql, params)),
  executeBatch: (statements) =>
    track(
      statements.map(([sql]) => sql).join("\n; "),
      (real) =>
        real.executeBatch?.(statements) ??
        Effect.forEach(statements, ([sql, params]) => real.execute(sql, params, undefined)),
      true
    )
})

type QueryTextValues = (sql: string, params?: ReadonlyArray<unknown>) => Effect.Effect<unknown, SqlError>

/** `batch`, and the `queryTextValues` of `PgClient`. */
export const moreMembers = (
  tracker: Tracker,
  client: SqlClient.SqlClient & { readonly queryTextValues?: QueryTextValues },
  { compiler, spanAttributes }: Parts,
  connection: Connection
): Effect.Effect<object> =>
  Effect.gen(function* () {
    const { driver, queryTextValues: plain, transactionService } = client
    // Only a client can make a `batch`. Nothing else of this one is used.
    const { batch } = yield* SqlClient.make({ acquirer: Effect.succeed(connection), compiler, driver, spanAttributes })
    if (plain === undefined) return { batch }
    const queryTextValues: QueryTextValues = (text, params) =>
      trackStatement(tracker, {
        text,
        run: (real) => Effect.provideService(plain(text, params), transactionService, [real, 0])
      })
    return { batch, queryTextValues }
  }).pipe(Effect.provide(Reactivity.layer))
