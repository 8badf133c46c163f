import * as Cause from "effect/Cause"
import * as Exit from "effect/Exit"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { Cancelled, TimeoutError } from "./Errors.js"
import { hasFailure } from "./internal/effect/cause.js"
import { Status } from "./Status.js"
import type { Transaction } from "./model/Transaction.js"

/** How a call ended, with a snapshot of the call at that moment. Every call has exactly one. */
export type Outcome<A, E = never> =
  | { readonly _tag: "Success"; readonly transaction: Transaction; readonly value: A }
  | { readonly _tag: "Failure"; readonly transaction: Transaction; readonly cause: Cause.Cause<E> }
  | { readonly _tag: "TimedOut"; readonly transaction: Transaction; readonly error: TimeoutError }
  | { readonly _tag: "Cancelled"; readonly transaction: Transaction; readonly error: Cancelled }

/** Types that belong to `Outcome`. */
export declare namespace Outcome {
  /** One function for each way in which a call can end. */
  interface Cases<A, E, Z1, Z2 = Z1, Z3 = Z1, Z4 = Z1> {
    readonly onSuccess: (value: A, transaction: Transaction) => Z1
    readonly onFailure: (cause: Cause.Cause<E>, transaction: Transaction) => Z2
    readonly onTimedOut: (error: TimeoutError, transaction: Transaction) => Z3
    readonly onCancelled: (error: Cancelled, transaction: Transaction) => Z4
  }
}

const match = <A, E, Z>(self: Outcome<A, E>, cases: Outcome.Cases<A, E, Z>): Z => {
  switch (self._tag) {
    case "Success":
      return cases.onSuccess(self.value, self.transaction)
    case "Failure":
      return cases.onFailure(self.cause, self.transaction)
    case "TimedOut":
      return cases.onTimedOut(self.error, self.transaction)
    case "Cancelled":
      return cases.onCancelled(self.error, self.transaction)
  }
}

const textAt = (value: unknown, key: string): string | undefined =>
  Predicate.hasProperty(value, key) && Predicate.isString(value[key]) && value[key] !== "" ? value[key] : undefined

const failureStatus = (cause: Cause.Cause<unknown>): Status => {
  const error = Cause.squash(cause)
  if (Predicate.hasProperty(error, "status") && Schema.is(Status)(error.status)) return error.status
  const type = textAt(error, "_tag") ?? textAt(error, "name") ?? (hasFailure(cause) ? "Failure" : "Defect")
  const description = Predicate.isString(error) ? error : (textAt(error, "message") ?? `The call failed (${type})`)
  return { code: "Transaction.Call.Failed", level: "error", description, details: undefined, type }
}

const stopStatus = (code: string, error: TimeoutError | Cancelled, details: unknown): Option.Option<Status> =>
  Option.some({ code, level: "error", description: error.message, details, type: error.reason })

/** Functions on outcomes. */
export const Outcome: {
  /**
   * Calls the function for the way in which the call ended.
   *
   * @example
   * ```ts
   * import { Outcome } from "@effect-inflight/core/v4"
   *
   * const describe = (outcome: Outcome<number>) =>
   *   Outcome.match(outcome, {
   *     onSuccess: (rows) => `${rows} rows`,
   *     onFailure: () => "failed",
   *     onTimedOut: (error) => error.message,
   *     onCancelled: (error) => error.reason
   *   })
   * ```
   */
  readonly match: {
    <A, E, Z1, Z2, Z3, Z4>(cases: Outcome.Cases<A, E, Z1, Z2, Z3, Z4>): (self: Outcome<A, E>) => Z1 | Z2 | Z3 | Z4
    <A, E, Z1, Z2, Z3, Z4>(self: Outcome<A, E>, cases: Outcome.Cases<A, E, Z1, Z2, Z3, Z4>): Z1 | Z2 | Z3 | Z4
  }
  /**
   * What the caller of `run` gets.
   *
   * @example
   * ```ts
   * import { Outcome, TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * // Unlike `job.join`, this does not wait for the cleanup of work that was stopped.
   * const result = TransactionService.start(Effect.succeed(42)).pipe(
   *   Effect.flatMap((job) => job.await),
   *   Effect.flatMap(Outcome.toExit)
   * )
   * ```
   */
  readonly toExit: <A, E>(self: Outcome<A, E>) => Exit.Exit<A, E | TimeoutError | Cancelled>
  /**
   * `None` for a success. A failure that has a `Status` in its `status` field gives that one.
   *
   * @example
   * ```ts
   * import { Outcome } from "@effect-inflight/core/v4"
   * import { Option } from "effect"
   *
   * const toJson = (outcome: Outcome<unknown, unknown>) => ({ fault: Option.getOrNull(Outcome.status(outcome)) })
   * ```
   */
  readonly status: <A, E>(self: Outcome<A, E>) => Option.Option<Status>
} = {
  match: dual(2, match),
  toExit: <A, E>(self: Outcome<A, E>) =>
    match<A, E, Exit.Exit<A, E | TimeoutError | Cancelled>>(self, {
      onSuccess: Exit.succeed,
      onFailure: Exit.failCause,
      onTimedOut: Exit.fail,
      onCancelled: Exit.fail
    }),
  status: (self) =>
    match(self, {
      onSuccess: () => Option.none(),
      onFailure: (cause) => Option.some(failureStatus(cause)),
      onTimedOut: (error) => stopStatus("Transaction.Call.TimedOut", error, undefined),
      onCancelled: (error) => stopStatus("Transaction.Call.Cancelled", error, error.details)
    })
}
