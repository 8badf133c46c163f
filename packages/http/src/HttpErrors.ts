/**
 * The two errors as they cross the wire, for `HttpApi.addError`. They carry no description and no details, and decode
 * to the classes of core.
 */
import * as Core from "@effect-inflight/core"
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"

/** The body of a 504. */
export interface TimeoutBody {
  readonly _tag: "TimeoutError"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: Core.TimeoutReason
}

/** The body of a 503. */
export interface CancelledBody {
  readonly _tag: "Cancelled"
  readonly transactionId: number
  /** In milliseconds. */
  readonly elapsed: number
  readonly reason: Core.CancelReason
  /** `false` when the handler never ran. */
  readonly started: boolean
}

const call = { transactionId: Schema.Int, elapsed: Schema.NonNegative.pipe(Schema.finite()) }

/** `TimeoutError`, with status 504. */
export const Timeout: Schema.Schema<Core.TimeoutError, TimeoutBody> = Schema.transform(
  Schema.TaggedStruct("TimeoutError", { ...call, reason: Schema.Literal("Deadline", "Idle", "Inherited") }).annotations(
    {
      identifier: "TimeoutError"
    }
  ),
  Schema.declare(Core.isTimeoutError),
  {
    decode: ({ elapsed, reason, transactionId }) =>
      new Core.TimeoutError({ transactionId, description: undefined, elapsed: Duration.millis(elapsed), reason }),
    encode: ({ _tag, elapsed, reason, transactionId }) => ({
      _tag,
      transactionId,
      elapsed: Duration.toMillis(elapsed),
      reason
    })
  }
).annotations(HttpApiSchema.annotations({ status: 504, description: "The request ran out of time" }))

/** `Cancelled`, with status 503. */
export const Cancelled: Schema.Schema<Core.Cancelled, CancelledBody> = Schema.transformOrFail(
  Schema.TaggedStruct("Cancelled", {
    ...call,
    reason: Schema.Literal("Requested", "CallerLeft", "ParentEnded", "ConnectionLost", "Shutdown", "Overloaded"),
    started: Schema.Boolean
  }).annotations({ identifier: "Cancelled" }),
  Schema.declare(Core.isCancelled),
  {
    decode: ({ elapsed, reason, started, transactionId }) =>
      Effect.succeed(
        new Core.Cancelled({
          transactionId,
          description: undefined,
          elapsed: Duration.millis(elapsed),
          reason,
          details: undefined,
          started
        })
      ),
    // Inside a request's call the handler has run, even if the child that was cancelled never did.
    encode: ({ _tag, elapsed, reason, started, transactionId }) =>
      Effect.map(Core.Transaction.current, (request) => ({
        _tag,
        transactionId,
        elapsed: Duration.toMillis(elapsed),
        reason,
        started: started || Option.isSome(request)
      }))
  }
).annotations(HttpApiSchema.annotations({ status: 503, description: "The request was cancelled or refused" }))
