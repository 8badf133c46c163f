/**
 * The connections of `@effect/sql-pg` for Effect 4. Its `PgConnection` is public; only the way to it is private.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { isQueryCanceled, realPid } from "./backend.js"
import type { Session } from "./session.js"

interface PgConnection {
  readonly processId: number
  readonly config: { readonly multiplex?: boolean }
  readonly interrupt: Effect.Effect<void>
}

const isPgConnection = (pg: Partial<PgConnection> | undefined): pg is PgConnection =>
  typeof pg?.processId === "number" && pg.config !== undefined && Effect.isEffect(pg.interrupt)

export const postgresSession = (connection: object): Session | undefined => {
  const { connection: pg } = connection as { readonly connection?: Partial<PgConnection> }
  if (!isPgConnection(pg)) return undefined
  return {
    pid: realPid(pg.processId),
    // The driver closes a session whose cancel was not confirmed, or whose interrupted query does not end.
    control: { cancel: pg.interrupt, confirms: isQueryCanceled, close: Fiber.interrupt },
    abortsOnError: true,
    multiplexed: pg.config.multiplex === true,
    // A stream keeps the session until it is closed.
    idle: Effect.never
  }
}
