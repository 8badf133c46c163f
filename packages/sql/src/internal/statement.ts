/**
 * A statement as a call: it waits for a connection, or for its turn on one, and then runs where it can be stopped.
 */
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { asCall } from "./attempt.js"
import type { Held, Turn } from "./held.js"
import { Lease } from "./lease.js"
import { summarize } from "./text/summary.js"
import type { Plan, Tracker } from "./tracker.js"

export interface Query<A> {
  readonly text: string
  readonly run: (connection: Connection) => Effect.Effect<A, SqlError>
  /** It is several queries, between which only the driver's own interruption can stop. */
  readonly batch?: boolean
}

const send = <A>(lease: Lease, query: Query<A>): Effect.Effect<A, SqlError> => {
  const { attempt } = lease
  const plain = Effect.suspend(() => query.run(lease.connection))
  const canStop = lease.session !== undefined && lease.isExclusive && !query.batch
  const sent = attempt.summary.commits ? Effect.uninterruptible(plain) : canStop ? lease.stoppable(plain) : plain
  if (lease.held === undefined) return lease.start(sent)
  // The transaction must learn that a write was interrupted before anything else takes its turn.
  return sent.pipe(
    Effect.tapError((error) => Effect.sync(() => lease.failed(error))),
    Effect.onInterrupt(() => Effect.sync(() => void (attempt.summary.writes && attempt.level?.doom()))),
    (watched) => lease.start(watched)
  )
}

/**
 * Takes a place in the line before the call begins, so that the statement comes before a commit just as it would
 * untracked. There is none if the transaction has just ended. Work that has started ends its turn itself.
 */
export const queueUp = ({ attempt }: Plan, held: Held): Effect.Effect<Turn | undefined, never, Scope> =>
  Effect.acquireRelease(
    Effect.sync(() => (held.ended ? undefined : held.takeTurn())),
    (turn) => (turn === undefined || attempt.started ? Effect.void : turn.leave)
  )

/** `reserved` is the connection that `reserve` gave, for a statement that is run on it directly. */
export const trackStatement = <A>(tracker: Tracker, query: Query<A>, reserved?: Held): Effect.Effect<A, SqlError> =>
  Effect.flatMap(
    tracker.plan(summarize(query.text, tracker.dialect), { timeout: tracker.options.timeout ?? 0 }, reserved),
    (plan) => {
      const { attempt, caller, held, options } = plan
      const { pool, service } = tracker
      if (held === undefined) {
        const work = pool.borrow(caller, (connection) => send(new Lease(tracker, attempt, connection), query))
        return asCall(service, attempt, work, options)
      }
      return Effect.scoped(
        Effect.flatMap(queueUp(plan, held), (turn) => {
          if (turn === undefined) return trackStatement(tracker, query)
          const work = turn.wait.pipe(
            Effect.andThen(reserved ? Effect.void : pool.checkTransaction),
            Effect.andThen(send(new Lease(tracker, attempt, held.connection, held), query)),
            Effect.ensuring(turn.leave)
          )
          return asCall(service, attempt, work, options)
        })
      )
    }
  )
