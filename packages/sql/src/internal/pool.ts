import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type { Context } from "effect/Context"
import type { Effect } from "effect/Effect"
import type { Acquirer } from "./drivers/parts.js"

/** The ways to a real connection. Each wait for one can be interrupted, and leaks nothing. */
export interface Pool {
  /** The connection of the transaction that a fiber with this context is in, or was forked in. */
  readonly transactionIn: (context: Context<never>) => Connection | undefined
  /** Fails if the driver will take no more statements for the fiber's transaction. */
  readonly checkTransaction: Effect<unknown, SqlError>
  /** Whether a statement outside a transaction may get a connection that other fibers are using. */
  readonly lendsShared: boolean
  /** For a stream outside a transaction. `caller` is the context in which the stream was started. */
  readonly acquire: (caller: Context<never>) => Acquirer
  /** The same for a statement. */
  readonly borrow: <A>(
    caller: Context<never>,
    use: (connection: Connection) => Effect<A, SqlError>
  ) => Effect<A, SqlError>
  readonly reserve: Acquirer
  /** Runs the body between the driver's own `BEGIN` and `COMMIT`, or under its savepoint. */
  readonly withTransaction: <A, E, R>(body: (connection: Connection) => Effect<A, E, R>) => Effect<A, E | SqlError, R>
}
