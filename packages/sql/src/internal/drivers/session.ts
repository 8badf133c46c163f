/**
 * What we know of the server's side of a connection. The files of this folder hold every private field that we read.
 */
import type { Effect } from "effect/Effect"
import type { Fiber } from "effect/Fiber"

export interface Control {
  /** Asks the server, on a new socket outside the pool, to stop the running query. Ends when the server has acted. */
  readonly cancel: Effect<void>
  /** Whether a query's error says that the server cancelled it. */
  readonly confirms: (error: unknown) => boolean
  /** Keeps the connection from ever being used again. `query` may still be waiting on it. */
  readonly close: (query: Fiber<unknown, unknown>) => Effect<void>
}

export interface Session {
  /** The server's id of the connection. */
  readonly pid: number | undefined
  readonly control: Control
  /** Other fibers' queries may be running on it, unless a transaction or `reserve` holds it. */
  readonly multiplexed?: boolean
  /** Waits until the connection can take another statement, though a stream's rows may still be being read. */
  readonly idle: Effect<void>
  /** Whether this error took the whole transaction with it, while a later `COMMIT` would still succeed. */
  readonly losesTransaction?: (error: unknown) => boolean
  /** Any error aborts the transaction, or the savepoint, that it happens in. */
  readonly abortsOnError?: boolean
  /** The driver reports success for the `COMMIT` of a transaction that an error has aborted. */
  readonly hidesRollback?: boolean
}
