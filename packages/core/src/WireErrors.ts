/**
 * `TimeoutError` and `Cancelled` as they pass between processes. The description, the details and a limit's name stay
 * behind, since the other side may be a stranger.
 */
import * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import {
  Cancelled,
  type CancelReason,
  isCancelled,
  isTimeoutError,
  TimeoutError,
  type TimeoutReason
} from "./Errors.js"
import type { Codec } from "./internal/effect/decoding.js"
import { NonNegative, oneOf, transform, union } from "./internal/effect/schema.js"

/** A `TimeoutError` as it is sent. */
export interface EncodedTimeout {
  readonly _tag: "TimeoutError"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: TimeoutReason
}

/** A `Cancelled` as it is sent. */
export interface EncodedCancelled {
  readonly _tag: "Cancelled"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: CancelReason
  /** `false` when the work never ran. */
  readonly started: boolean
}

/** Either error as it is sent. */
export type Encoded = EncodedTimeout | EncodedCancelled

const call = { transactionId: Schema.Int, elapsed: NonNegative }

/** One half of {@link Wire}, for a protocol that gives each error a status of its own. */
export const EncodedTimeout: Codec<EncodedTimeout> = Schema.TaggedStruct("TimeoutError", {
  ...call,
  reason: oneOf("Deadline", "Idle", "Inherited")
})

/** The other half of {@link Wire}. */
export const EncodedCancelled: Codec<EncodedCancelled> = Schema.TaggedStruct("Cancelled", {
  ...call,
  reason: oneOf("Requested", "CallerLeft", "ParentEnded", "ConnectionLost", "Shutdown", "Overloaded"),
  started: Schema.Boolean
})

/** Whether a value is one of the two errors. */
export const is = (value: unknown): value is TimeoutError | Cancelled => isTimeoutError(value) || isCancelled(value)

/** What {@link Wire} sends for an error. */
export function encode(error: TimeoutError): EncodedTimeout
export function encode(error: Cancelled): EncodedCancelled
export function encode(error: TimeoutError | Cancelled): Encoded
export function encode(error: TimeoutError | Cancelled): Encoded {
  const call = { transactionId: error.transactionId, elapsed: Duration.toMillis(error.elapsed) }
  return error._tag === "TimeoutError"
    ? { _tag: error._tag, ...call, reason: error.reason }
    : { _tag: error._tag, ...call, reason: error.reason, started: error.started }
}

/** The error that {@link Wire} makes of what was sent. */
export function decode(sent: EncodedTimeout): TimeoutError
export function decode(sent: EncodedCancelled): Cancelled
export function decode(sent: Encoded): TimeoutError | Cancelled
export function decode(sent: Encoded): TimeoutError | Cancelled {
  const call = { transactionId: sent.transactionId, description: undefined, elapsed: Duration.millis(sent.elapsed) }
  return sent._tag === "TimeoutError"
    ? new TimeoutError({ ...call, reason: sent.reason })
    : new Cancelled({ ...call, reason: sent.reason, details: undefined, started: sent.started })
}

/**
 * The schema of both errors. It decodes to their classes.
 *
 * @example
 * ```ts
 * import { Errors } from "@effect-inflight/core/v4"
 * import { Schema } from "effect"
 *
 * const JobResult = Schema.Struct({ job: Schema.String, error: Schema.optional(Errors.Wire) })
 * ```
 */
export const Wire: Codec<TimeoutError | Cancelled, Encoded> = transform<TimeoutError | Cancelled, Encoded, Encoded>(
  union(EncodedTimeout, EncodedCancelled),
  Schema.declare(is),
  { decode, encode }
)
