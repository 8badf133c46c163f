import * as Data from "effect/Data"
import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import { timeoutBrand } from "./internal/effect/cause.js"
import { quote } from "./internal/text.js"

/** Which limit ran out: the call's own deadline, its `idleTimeout`, or a limit of a call around it. */
export type TimeoutReason = "Deadline" | "Idle" | "Inherited"

/** Why a call was cancelled. */
export type CancelReason = "Requested" | "CallerLeft" | "ParentEnded" | "ConnectionLost" | "Shutdown" | "Overloaded"

const explanations: Record<TimeoutReason | CancelReason, string> = {
  Deadline: "its deadline passed",
  Idle: "it was silent for too long",
  Inherited: "the call around it ran out of time",
  Requested: "a cancel named it",
  CallerLeft: "its caller stopped waiting",
  ParentEnded: "the call around it ended",
  ConnectionLost: "the connection was lost",
  Shutdown: "the service is shutting down",
  Overloaded: "too many calls are in flight"
}

const describe = (error: TimeoutError | Cancelled, what: string): string => {
  const name = error.description === undefined ? "" : ` ${quote(error.description)}`
  const millis = Math.round(Duration.toMillis(error.elapsed))
  const time = millis === 0 ? "0ms" : Duration.format(Duration.millis(millis))
  const why = error._tag === "Cancelled" && error.blockedFor ? "a limit blocks it" : explanations[error.reason]
  return `Call ${error.transactionId}${name} ${what} after ${time}: ${why} (${error.reason})`
}

// Effect and other libraries have errors with the same tags, and a bundle may hold two copies of these classes.
const isOurs = (value: unknown, tag: string): boolean =>
  Predicate.isTagged(value, tag) && Predicate.hasProperty(value, "transactionId") && value instanceof Error

/** The call ran out of time. Its work was interrupted, but what it had already done stays done. */
export class TimeoutError extends Data.TaggedError("TimeoutError")<{
  readonly transactionId: number
  readonly description: string | undefined
  readonly elapsed: Duration.Duration
  readonly reason: TimeoutReason
}> {
  /** Names the call, its description, the time it ran and the reason. */
  override get message(): string {
    return describe(this, "timed out")
  }
}

// Code that handles Effect's own timeouts, such as `retryTransient`, handles ours too.
Object.defineProperty(TimeoutError.prototype, timeoutBrand, { value: timeoutBrand })

/** The call was stopped, or refused, before it had a result. */
export class Cancelled extends Data.TaggedError("Cancelled")<{
  readonly transactionId: number
  readonly description: string | undefined
  readonly elapsed: Duration.Duration
  readonly reason: CancelReason
  /** What the canceller passed, or the `reason` of an aborted signal. */
  readonly details: unknown
  /** `false` when the work never ran, so that a retry is safe. */
  readonly started: boolean
  /** The name of the limit that refused it. The reason is then `Overloaded`. */
  readonly limit?: string | undefined
  /** Present when that limit has a `max` of 0: the time that it has left, in which no retry can succeed. */
  readonly blockedFor?: Duration.Duration | undefined
}> {
  /** Names the call, its description, the time it ran and the reason. It leaves `details` and `limit` out. */
  override get message(): string {
    return describe(this, this.started ? "was cancelled" : "was cancelled without starting")
  }
}

/**
 * Whether a value is this library's `TimeoutError`.
 *
 * @example
 * ```ts
 * import { isTimeoutError, TransactionService } from "@effect-inflight/core/v4"
 * import { Effect } from "effect"
 *
 * declare const search: Effect.Effect<ReadonlyArray<string>, unknown>
 *
 * const results = Effect.catchIf(TransactionService.run(search), isTimeoutError, () => Effect.succeed([]))
 * ```
 */
export const isTimeoutError = (value: unknown): value is TimeoutError => isOurs(value, "TimeoutError")

/**
 * Whether a value is this library's `Cancelled`.
 *
 * @example
 * ```ts
 * import { isCancelled, TransactionService } from "@effect-inflight/core/v4"
 * import { Effect } from "effect"
 *
 * declare const sync: Effect.Effect<void, Error>
 *
 * // A cancel ends the retries.
 * const patient = Effect.retry(TransactionService.run(sync), { times: 3, while: (error) => !isCancelled(error) })
 * ```
 */
export const isCancelled = (value: unknown): value is Cancelled => isOurs(value, "Cancelled")
