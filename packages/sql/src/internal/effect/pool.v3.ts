/**
 * The ways to a connection on Effect 3, whose PostgreSQL and MySQL drivers need repair: a statement's connection is hidden
 * in the pool, and a wait for one cannot be interrupted, or leaks it.
 */
import { reference } from "@effect-inflight/core/adapter"
import { type SqlClient, TransactionConnection } from "@effect/sql/SqlClient"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import { dropIfReadOnly } from "../drivers/mysql.js"
import type { Acquirer, Parts } from "../drivers/parts.js"
import { type Held, holds } from "../held.js"
import type { Pool } from "../pool.js"
import { apart, sqlError } from "./portable.js"

const POSTGRES = "~@effect/sql-pg/PgClient"
const MYSQL = Symbol.for("@effect/sql-mysql2/MysqlClient")

const inTransactionTag = (context: Context.Context<never>): Connection | undefined =>
  Option.getOrUndefined(Context.getOption(context, TransactionConnection))?.[0]

let clients = 0

const driversOwn = (client: SqlClient, acquirer: Acquirer): Pool => {
  // Some drivers keep their transaction under a tag of their own.
  const Current = reference<Connection | undefined>(`@effect-inflight/sql/Connection/${clients++}`, undefined)
  return {
    transactionIn: (context) => Context.get(context, Current) ?? inTransactionTag(context),
    checkTransaction: Effect.void,
    lendsShared: false,
    acquire: () => acquirer,
    borrow: (_, use) => Effect.scoped(Effect.flatMap(acquirer, use)),
    reserve: client.reserve,
    withTransaction: (body) =>
      client.withTransaction(
        Effect.flatMap(Effect.scoped(acquirer), (real) => Effect.provideService(body(real), Current, real))
      )
  }
}

/** The driver's wait goes on by itself. A closed scope gives back at once what that is handed later. */
const interruptibly = (reserve: Acquirer): Acquirer =>
  Effect.uninterruptibleMask((restore) =>
    Effect.gen(function* () {
      const scope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
      const waiter = yield* apart(Scope.extend(reserve, scope))
      return yield* yield* Effect.onInterrupt(restore(Fiber.await(waiter)), () => Scope.close(scope, Exit.void))
    })
  )

/** What the pool of `mysql2` does for a statement, and a connection does not. */
const asInMysqlPool = <A>(connection: Connection, query: Effect.Effect<A, SqlError>): Effect.Effect<A, SqlError> =>
  query.pipe(
    Effect.tapError((error) => Effect.sync(() => dropIfReadOnly(connection, error))),
    Effect.catchSomeDefect((defect) =>
      defect instanceof TypeError ? Option.some(sqlError("Failed to execute statement", defect)) : Option.none()
    )
  )

const savepointsOn = new WeakMap<Held, number>()

/** Effect 3 lets savepoints run side by side, under one name. */
const watchingSavepoints = <A, E, R>(held: Held, depth: number, savepoint: Effect.Effect<A, E, R>) => {
  const count = (change: number): Effect.Effect<void> =>
    Effect.sync(() => {
      const open = (savepointsOn.get(held) ?? 0) + change
      savepointsOn.set(held, open)
      if (change > 0 && open > depth) held.root?.tangle()
    })
  return Effect.acquireUseRelease(
    count(1),
    () => savepoint,
    () => count(-1)
  )
}

const repaired = (client: SqlClient, acquirer: Acquirer): Pool => {
  const reserve = interruptibly(client.reserve)
  // A fiber that outlives its transaction has a connection that is someone else's by now. It gets another, after the commit.
  const afterTransaction = (context: Context.Context<never>): Acquirer => {
    const connection = inTransactionTag(context)
    const held = connection && holds.get(connection)
    return held ? Effect.andThen(held.released.await, reserve) : reserve
  }
  const acquire = (context: Context.Context<never>): Acquirer =>
    Effect.mapError(afterTransaction(context), (error) => sqlError("Failed to acquire connection", error.cause))

  const withTransaction: Pool["withTransaction"] = (body) =>
    Effect.flatMap(Effect.context<never>(), (context) => {
      const delegated = client.withTransaction(Effect.flatMap(Effect.scoped(acquirer), body))
      const [connection, depth = 0] = Option.getOrElse(Context.getOption(context, TransactionConnection), () => [])
      const held = connection && holds.get(connection)
      if (held && !held.ended) return watchingSavepoints(held, depth + 1, delegated)
      // One level deeper than -1 is a transaction, which the driver then begins on the connection that we waited for.
      return Effect.scopedWith((scope) =>
        Effect.flatMap(Scope.extend(afterTransaction(context), scope), (real) =>
          Effect.provideService(delegated, TransactionConnection, [real, -1])
        )
      )
    })

  return {
    transactionIn: inTransactionTag,
    checkTransaction: Effect.void,
    lendsShared: false,
    acquire,
    borrow: (caller, use) =>
      Effect.scoped(
        Effect.flatMap(acquire(caller), (real) => (MYSQL in client ? asInMysqlPool(real, use(real)) : use(real)))
      ),
    reserve,
    withTransaction
  }
}

export const poolOf = (client: SqlClient, { acquirer }: Parts): Pool =>
  POSTGRES in client || MYSQL in client ? repaired(client, acquirer) : driversOwn(client, acquirer)
