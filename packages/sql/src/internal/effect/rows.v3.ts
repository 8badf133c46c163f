import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Lease } from "../lease.js"
import { apart } from "./portable.js"

/** Runs `onRows` once rows have come. The drivers of Effect 3 let an interrupted stream run on, so we stop it. */
export const readRows = <A>(
  lease: Lease,
  rows: Stream.Stream<A, SqlError>,
  onRows: Effect.Effect<void>
): Stream.Stream<A, SqlError> => {
  const { attempt, held, session } = lease
  if (session === undefined) return rows
  return Stream.unwrapScoped(
    Effect.gen(function* () {
      let over = false
      const cursor = yield* Scope.make()
      const close = Scope.close(cursor, Exit.void)
      // A cursor of `pg` hangs if it is closed long after its error, so the fiber that gets the error closes it.
      const pull = (yield* Scope.extend(Stream.toPull(rows), cursor)).pipe(
        Effect.onError(() => Effect.suspend(() => ((over = true), close))),
        // The error of a cancel must be there to be seen, not inside an `Option`.
        Effect.catchAll(Option.match({ onNone: () => Effect.succeed(undefined), onSome: Effect.fail }))
      )
      // MySQL goes on sending rows that nobody reads. A transaction or a write waits that out, so that it can still commit.
      const mustFinish = held !== undefined || attempt.summary.writes
      yield* Effect.addFinalizer((exit) =>
        over
          ? Effect.void
          : Effect.flatMap(apart(Effect.andThen(close, session.idle)), (closing) =>
              mustFinish && lease.isRunning && !Exit.isInterrupted(exit) ? Fiber.await(closing) : lease.stop(closing)
            )
      )
      return lease.stoppable(pull).pipe(
        Effect.mapError(Option.some),
        Effect.flatMap((batch) => (batch === undefined ? Effect.fail(Option.none()) : Effect.as(onRows, batch))),
        Stream.repeatEffectChunkOption
      )
    })
  )
}
