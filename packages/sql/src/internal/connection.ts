import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import type * as Effect from "effect/Effect"
import { moreMethods } from "./effect/extras.js"
import type { Held } from "./held.js"
import { trackStatement } from "./statement.js"
import { trackStream } from "./stream.js"
import type { Tracker } from "./tracker.js"

/** A connection that makes each statement a call, which takes a real one for itself unless it is given `reserved`. */
export const trackedConnection = (tracker: Tracker, reserved?: Held): Connection => {
  const track = <A>(
    text: string,
    run: (connection: Connection) => Effect.Effect<A, SqlError>,
    batch: boolean = false
  ): Effect.Effect<A, SqlError> => trackStatement(tracker, { text, run, batch }, reserved)
  return {
    execute: (sql, ...rest) => track(sql, (real) => real.execute(sql, ...rest)),
    executeRaw: (sql, ...rest) => track(sql, (real) => real.executeRaw(sql, ...rest)),
    executeValues: (sql, ...rest) => track(sql, (real) => real.executeValues(sql, ...rest)),
    executeUnprepared: (sql, ...rest) => track(sql, (real) => real.executeUnprepared(sql, ...rest)),
    executeStream: (sql, ...rest) => trackStream(tracker, sql, (real) => real.executeStream(sql, ...rest), reserved),
    ...moreMethods(track)
  }
}
