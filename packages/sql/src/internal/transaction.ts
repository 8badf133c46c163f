/**
 * A transaction, or a savepoint, as a call. The driver begins and ends it; we decide whether it may commit.
 */
import { Transaction } from "@effect-inflight/core"
import { transparently } from "@effect-inflight/core/adapter"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import { asCall, type Attempt } from "./attempt.js"
import { keepingForks } from "./effect/forks.js"
import { Enclosing, type Held, holds } from "./held.js"
import type { Level } from "./level.js"
import type { Summary } from "./text/summary.js"
import type { Tracker } from "./tracker.js"

const TRANSACTION: Summary = {
  operation: "TRANSACTION",
  description: "TRANSACTION",
  writes: true,
  atomic: false,
  commits: false,
  escapes: false
}

/** Fails unless the level may go on to its commit. From then on nothing stops that. */
const approve = (attempt: Attempt, held: Held, level: Level): Effect.Effect<void, SqlError> =>
  Effect.gen(function* () {
    const isOutermost = level === level.root
    // Only the server knows whether a failure that was swallowed has aborted the transaction.
    if (isOutermost && level.hasFailure && !level.isUndone && held.session?.hidesRollback) {
      yield* held.connection.executeUnprepared("SELECT 1", [], undefined)
    }
    if (held.closed) level.doom()
    if (level.keep()) return isOutermost ? yield* Transaction.setLabels({ "db.phase": "commit" }) : undefined
    const cause = level.cause ?? new Error("One of its statements was interrupted")
    return yield* Effect.fail(attempt.error(cause, `The transaction could not commit: ${cause.message}`))
  })

const transact = <A, E, R>(
  tracker: Tracker,
  attempt: Attempt,
  body: Effect.Effect<A, E, R>
): Effect.Effect<A, E | SqlError, R> => {
  /** The connection, unless this is a savepoint. */
  let own: Held | undefined
  /** How the body ended, if we have closed the connection under it. */
  let cutOff: Exit<A, E | SqlError> | undefined

  const inside = (connection: Connection): Effect.Effect<A, E | SqlError, R> =>
    Effect.uninterruptibleMask((restore) =>
      Effect.gen(function* () {
        if (attempt.abandoned) return yield* Effect.interrupt
        const outer = holds.get(connection)
        const held = outer === undefined || outer.ended ? (own = tracker.hold(connection)) : outer
        const level = (attempt.level = held.enter())
        attempt.started = true

        const work = Effect.andThen(tracker.running(held.session), Effect.provideService(body, Enclosing, held))
        const result = yield* Effect.exit(restore(work))
        if (own !== undefined) own.ended = true
        yield* held.awaitStatements
        held.exit(level)
        const exit = yield* Effect.exit(Effect.tap(result, () => approve(attempt, held, level)))
        if (held.closed) cutOff = exit
        return yield* exit
      })
    )

  return Effect.uninterruptibleMask((restore) =>
    Effect.gen(function* () {
      const exit = yield* Effect.exit(restore(tracker.pool.withTransaction(inside)))
      if (own !== undefined) yield* own.released.open
      // The server rolls back a closed connection, so it is no defect that the driver's `ROLLBACK` fails.
      return yield* cutOff ?? exit
    })
  )
}

export const trackTransaction = <A, E, R>(
  tracker: Tracker,
  body: Effect.Effect<A, E, R>
): Effect.Effect<A, E | SqlError, R> =>
  Effect.flatMap(
    tracker.plan(TRANSACTION, { timeout: tracker.options.transactionTimeout ?? 0 }),
    ({ attempt, options }) =>
      transparently(body, (body) =>
        keepingForks(transact(tracker, attempt, body), (work) => asCall(tracker.service, attempt, work, options))
      )
  )
