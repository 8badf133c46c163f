/**
 * A copy of a client whose statements run on a tracked connection. The driver still compiles them, makes their spans, and
 * begins and ends transactions.
 */
import type { Service } from "@effect-inflight/core"
import type { SqlClient } from "@effect/sql/SqlClient"
import type { Connection } from "@effect/sql/SqlConnection"
import * as Statement from "@effect/sql/Statement"
import * as Effect from "effect/Effect"
import type { Options } from "../Options.js"
import { trackedConnection } from "./connection.js"
import { type Acquirer, type Parts, partsOf } from "./drivers/parts.js"
import { moreMembers } from "./effect/extras.js"
import { poolOf } from "./effect/pool.js"
import { Held, holds } from "./held.js"
import { Tracker } from "./tracker.js"
import { trackTransaction } from "./transaction.js"

/** A client that is tracked again gets the new options, and no second call for each statement. */
const originals = new WeakMap<SqlClient, SqlClient>()

const copy = (client: SqlClient, parts: Parts, connection: Connection, members: object): SqlClient => {
  const sql = Statement.make(Effect.succeed(connection), parts.compiler, parts.spanAttributes, parts.transformRows)
  const withoutTransforms = (): SqlClient => {
    const bare = client.withoutTransforms()
    return bare === client ? tracked : copy(bare, partsOf(bare) ?? parts, connection, members)
  }
  const tracked = Object.assign(sql, { ...client, ...sql, ...members, safe: sql, withoutTransforms }) as SqlClient
  originals.set(tracked, client)
  return tracked
}

/** The connection goes back to the pool only when no cancel is on its way to it. */
const reserved = (tracker: Tracker, real: Connection): Acquirer => {
  const held = new Held(real, tracker.sessionOf(real))
  const handle = Object.assign(Object.create(real) as Connection, trackedConnection(tracker, held))
  holds.set(handle, held)
  return Effect.as(
    Effect.addFinalizer(() => held.awaitStatements),
    handle
  )
}

export const trackClient = (service: Service, given: SqlClient, options: Options): Effect.Effect<SqlClient> =>
  Effect.gen(function* () {
    const client = originals.get(given) ?? given
    const parts = partsOf(client)
    if (parts === undefined) {
      yield* Effect.logWarning("TrackedSql does not know this client's statements, and leaves it untracked.")
      return client
    }
    const tracker = new Tracker(service, options, client, parts.compiler.dialect, poolOf(client, parts))
    const connection = trackedConnection(tracker)
    const members: Pick<SqlClient, "reserve" | "withTransaction"> = {
      reserve: Effect.flatMap(tracker.pool.reserve, (real) => reserved(tracker, real)),
      withTransaction: (body) => trackTransaction(tracker, body)
    }
    return copy(client, parts, connection, { ...members, ...(yield* moreMembers(tracker, client, parts, connection)) })
  })
