/**
 * The ways to a connection on Effect 4, whose drivers wait for one as they should.
 */
import type { SqlClient } from "@effect/sql/SqlClient"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Tracer from "effect/Tracer"
import type { Borrower, Parts } from "../drivers/parts.js"
import type { Pool } from "../pool.js"

const WAIT_TIME = "db.client.connection.wait_time_ms"

/** A statement's span may say how long it waited for its connection. It got ours at once, so that needs correcting. */
const recordWait = (caller: Context.Context<never>): void => {
  const span = Context.getOrUndefined(caller, Tracer.ParentSpan)
  if (span?._tag !== "Span" || !span.attributes.has(WAIT_TIME) || !span.attributes.has("db.query.text")) return
  const now = Context.get(caller, Clock.Clock).currentTimeNanosUnsafe()
  span.attribute(WAIT_TIME, Number(now - span.status.startTime) / 1e6)
}

export const poolOf = (client: SqlClient, { acquirer, borrower }: Parts): Pool => {
  const borrow: Borrower = borrower ?? ((use) => Effect.scoped(Effect.flatMap(acquirer, use)))
  const inTransaction = borrow(Effect.succeed)
  return {
    transactionIn: (context) => Context.getOrUndefined(context, client.transactionService)?.[0],
    checkTransaction: inTransaction,
    // `PgClient.makeClient` has a single session and no pool to borrow from.
    lendsShared: client.driver === "pg" && borrower === undefined,
    acquire: (caller) => Effect.map(acquirer, (connection) => (recordWait(caller), connection)),
    borrow: (caller, use) => borrow((connection) => (recordWait(caller), use(connection))),
    reserve: client.reserve,
    withTransaction: (body) => client.withTransaction(Effect.flatMap(inTransaction, body))
  }
}
