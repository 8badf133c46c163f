/**
 * What a client was made from. It does not say, but each of its statements carries it.
 */
import type { SqlClient } from "@effect/sql/SqlClient"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type { Compiler } from "@effect/sql/Statement"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"

export type Acquirer = Effect.Effect<Connection, SqlError, Scope>

export type Borrower = <A>(use: (connection: Connection) => Effect.Effect<A, SqlError>) => Effect.Effect<A, SqlError>

export interface Parts {
  /** Gives the connection of the fiber's transaction, or else one for a single statement. */
  readonly acquirer: Acquirer
  /** On Effect 4, the same without a scope. */
  readonly borrower?: Borrower | undefined
  readonly compiler: Compiler
  readonly spanAttributes: ReadonlyArray<readonly [string, unknown]>
  readonly transformRows: Parameters<Connection["execute"]>[2]
}

export const partsOf = (client: SqlClient): Parts | undefined => {
  const parts = client.unsafe("") as Partial<Parts>
  const isWhole =
    Effect.isEffect(parts.acquirer) &&
    typeof parts.compiler?.compile === "function" &&
    Array.isArray(parts.spanAttributes) &&
    "transformRows" in parts
  return isWhole ? (parts as Parts) : undefined
}
