import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Schedule } from "effect/Schedule"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import { failed } from "./status.js"

export interface Ending {
  readonly status: ConnectionStatus
  /** Opening is not enough: a peer that accepts each connection and drops it must meet a growing delay. */
  readonly worked: boolean
}

/** Connects again and again, and gives the last status once the schedule has ended. */
export const stayConnected = <R>(
  connect: Effect.Effect<Ending, never, R>,
  schedule: Schedule<unknown, ConnectionStatus>
): Effect.Effect<ConnectionStatus, never, R> => {
  // The end of a connection that worked leaves one `retry`, and is the first failure of the next.
  let carried: ConnectionStatus | undefined
  const attempt = Effect.gen(function* () {
    const previous = carried
    carried = undefined
    if (previous !== undefined) return yield* Effect.fail(previous)
    const { status, worked } = yield* connect
    yield* Effect.logWarning(status.description)
    if (!worked) return yield* Effect.fail(status)
    carried = status
  })
  return Effect.retry(attempt, schedule).pipe(
    Effect.forever,
    Effect.flip,
    Effect.matchCauseEffect({
      onSuccess: (status) =>
        Effect.as(Effect.logWarning("The reconnect schedule has ended, so the service stays down"), status),
      onFailure: (cause) =>
        Effect.as(
          Effect.logError("The reconnect schedule died, so the service stays down", cause),
          failed(Cause.squash(cause))
        )
    })
  )
}
