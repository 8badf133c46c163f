/**
 * The connections of `@effect/sql-mysql2`, which are alike on both majors.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { hasCauseWith } from "../causes.js"
import { apart, callback } from "../effect/portable.js"
import type { Session } from "./session.js"

const ER_LOCK_DEADLOCK = 1213
const ER_QUERY_INTERRUPTED = 1317
const READ_ONLY_ERRORS = [1290, 1792, 1836]

interface PoolConnection {
  readonly constructor: new (pool: undefined, options: { readonly config: unknown }) => PoolConnection
  readonly config: unknown
  readonly threadId: number
  readonly stream?: { readonly remoteAddress?: string }
  on(event: "connect" | "error", listener: () => void): void
  query(sql: string, done: () => void): void
  ping(done: () => void): void
  destroy(): void
}

/**
 * The driver's own class connects as the pool does, with its TLS and its login. A name may lead to another server this
 * time, where the same id is someone else's.
 */
const killQuery = (target: PoolConnection): Effect.Effect<void> =>
  Effect.ignore(
    Effect.acquireUseRelease(
      Effect.try(() => new target.constructor(undefined, { config: target.config })),
      (side) =>
        callback<void>((resume) => {
          const done = (): void => resume(Effect.void)
          side.on("error", done)
          side.on("connect", () =>
            side.stream?.remoteAddress === target.stream?.remoteAddress
              ? side.query(`KILL QUERY ${target.threadId}`, done)
              : done()
          )
        }),
      (side) => Effect.sync(() => side.destroy())
    )
  )

const poolConnectionOf = (connection: object): PoolConnection | undefined => {
  const { conn } = connection as { readonly conn?: Partial<PoolConnection> }
  const isWhole = typeof conn?.threadId === "number" && conn.config !== undefined && typeof conn.destroy === "function"
  return isWhole ? (conn as PoolConnection) : undefined
}

/** After a failover the server that a connection leads to takes no more writes. The pool of `mysql2` drops it then. */
export const dropIfReadOnly = (connection: object, error: unknown): void => {
  const conn = poolConnectionOf(connection)
  if (READ_ONLY_ERRORS.some((errno) => hasCauseWith(error, "errno", errno))) conn?.destroy()
}

export const mysqlSession = (connection: object): Session | undefined => {
  const conn = poolConnectionOf(connection)
  if (conn === undefined) return undefined
  return {
    pid: conn.threadId,
    control: {
      cancel: Effect.suspend(() => killQuery(conn)),
      confirms: (error) => hasCauseWith(error, "errno", ER_QUERY_INTERRUPTED),
      // A destroyed connection never answers its query.
      close: (query) => Effect.suspend(() => (conn.destroy(), Effect.asVoid(apart(Fiber.interrupt(query)))))
    },
    idle: callback<void>((resume) => conn.ping(() => resume(Effect.void))),
    losesTransaction: (error) => hasCauseWith(error, "errno", ER_LOCK_DEADLOCK)
  }
}
