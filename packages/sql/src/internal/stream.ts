/**
 * A streamed statement as one call.
 */
import { Errors } from "@effect-inflight/core"
import type { Connection } from "@effect/sql/SqlConnection"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { isInterrupted, latch, unwrapScoped } from "./effect/portable.js"
import { readRows } from "./effect/rows.js"
import type { Held, Turn } from "./held.js"
import { Lease } from "./lease.js"
import { queueUp } from "./statement.js"
import { summarize } from "./text/summary.js"
import type { Tracker } from "./tracker.js"

type Rows<A> = Stream.Stream<A, SqlError>

type Open<A> = (connection: Connection) => Rows<A>

/** A stream's turn ends as soon as the server has sent it all, since its consumer may run a statement for each row. */
const rowsOn = <A>(lease: Lease, open: Open<A>, turn: Turn | undefined): Rows<A> =>
  unwrapScoped(
    Effect.gen(function* () {
      const hasRows = latch()
      if (turn !== undefined && lease.session !== undefined) {
        yield* Effect.forkScoped(Effect.all([hasRows.await, lease.session.idle, lease.answered(turn)]))
      }
      yield* lease.start(Effect.void)
      return readRows(lease, open(lease.connection), Effect.asVoid(hasRows.open)).pipe(
        Stream.tapError((error) => Effect.sync(() => lease.failed(error)))
      )
    })
  )

export const trackStream = <A>(tracker: Tracker, text: string, open: Open<A>, reserved?: Held): Rows<A> =>
  unwrapScoped(
    Effect.gen(function* () {
      const limits = { idleTimeout: tracker.options.timeout ?? 0 }
      const plan = yield* tracker.plan(summarize(text, tracker.dialect), limits, reserved)
      const { attempt, caller, held, options } = plan
      const turn = held && (yield* queueUp(plan, held))
      if (held !== undefined && turn === undefined) return trackStream(tracker, text, open)

      const source = Effect.gen(function* () {
        yield* Effect.addFinalizer(() => Effect.andThen(attempt.end(), turn?.leave ?? Effect.void))
        if (turn !== undefined) yield* turn.wait
        if (turn !== undefined && reserved === undefined) yield* tracker.pool.checkTransaction
        const connection = held?.connection ?? (yield* tracker.pool.acquire(caller))
        return rowsOn(new Lease(tracker, attempt, connection, held), open, turn)
      })
      // A consumer that leaves before the stream is sent has given up its turn, so it must never be sent.
      yield* Effect.addFinalizer((exit) => (isInterrupted(exit) || !attempt.started ? attempt.abandon() : Effect.void))
      return tracker.service.stream(unwrapScoped(source), options).pipe(
        Stream.tapError((error) => (Errors.is(error) ? attempt.abandon(error) : Effect.void)),
        Stream.mapError((error) => (Errors.is(error) ? attempt.error(error) : error))
      )
    })
  )
