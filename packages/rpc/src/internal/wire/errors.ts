/**
 * The two errors as they cross the wire. The description and the details stay behind.
 */
import {
  Cancelled,
  type CancelReason,
  isCancelled,
  isTimeoutError,
  TimeoutError,
  type TimeoutReason
} from "@effect-inflight/core"
import * as Duration from "effect/Duration"

export type Stop = TimeoutError | Cancelled

export const isStop = (value: unknown): value is Stop => isTimeoutError(value) || isCancelled(value)

/** A `TimeoutError` or a `Cancelled` as it is sent. `elapsed` is in milliseconds. */
export type EncodedError = { readonly transactionId: number; readonly elapsed: number } & (
  | { readonly _tag: "TimeoutError"; readonly reason: TimeoutReason }
  | { readonly _tag: "Cancelled"; readonly reason: CancelReason; readonly started: boolean }
)

export const timeoutReasons = ["Deadline", "Idle", "Inherited"] as const

export const cancelReasons = [
  "Requested",
  "CallerLeft",
  "ParentEnded",
  "ConnectionLost",
  "Shutdown",
  "Overloaded"
] as const

export const encode = (error: Stop): EncodedError => {
  const call = { transactionId: error.transactionId, elapsed: Duration.toMillis(error.elapsed) }
  return error._tag === "TimeoutError"
    ? { _tag: error._tag, ...call, reason: error.reason }
    : { _tag: error._tag, ...call, reason: error.reason, started: error.started }
}

export const decode = (sent: EncodedError): Stop => {
  const call = { transactionId: sent.transactionId, description: undefined, elapsed: Duration.millis(sent.elapsed) }
  return sent._tag === "TimeoutError"
    ? new TimeoutError({ ...call, reason: sent.reason })
    : new Cancelled({ ...call, reason: sent.reason, details: undefined, started: sent.started })
}
