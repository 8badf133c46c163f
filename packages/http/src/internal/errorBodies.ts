/**
 * What a client is told of the two errors: no description and no details.
 */
import { Cancelled, type CancelReason, Transaction, TimeoutError, type TimeoutReason } from "@effect-inflight/core"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

/** The body of a 504. */
export interface TimeoutBody {
  readonly _tag: "TimeoutError"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: TimeoutReason
}

/** The body of a 503. */
export interface CancelledBody {
  readonly _tag: "Cancelled"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: CancelReason
  /** `false` when the handler never ran. */
  readonly started: boolean
}

export const timeoutReasons = ["Deadline", "Idle", "Inherited"] as const

export const cancelReasons = [
  "Requested",
  "CallerLeft",
  "ParentEnded",
  "ConnectionLost",
  "Shutdown",
  "Overloaded"
] as const

export const timeoutBody = ({ _tag, elapsed, reason, transactionId }: TimeoutError): TimeoutBody => ({
  _tag,
  transactionId,
  elapsed: Duration.toMillis(elapsed),
  reason
})

/** `started` speaks of the handler: a child that never started does not make the whole request safe to repeat. */
export const cancelledBody = (
  { _tag, elapsed, reason, transactionId }: Cancelled,
  started: boolean
): CancelledBody => ({
  _tag,
  transactionId,
  elapsed: Duration.toMillis(elapsed),
  reason,
  started
})

/** Inside a request's call the handler has run, even if the child that was cancelled never did. */
export const cancelledBodyHere = (error: Cancelled): Effect.Effect<CancelledBody> =>
  Effect.map(Transaction.current, (request) => cancelledBody(error, error.started || Option.isSome(request)))

export const fromTimeoutBody = ({ elapsed, reason, transactionId }: TimeoutBody): TimeoutError =>
  new TimeoutError({ transactionId, description: undefined, elapsed: Duration.millis(elapsed), reason })

export const fromCancelledBody = ({ elapsed, reason, started, transactionId }: CancelledBody): Cancelled =>
  new Cancelled({
    transactionId,
    description: undefined,
    elapsed: Duration.millis(elapsed),
    reason,
    details: undefined,
    started
  })
