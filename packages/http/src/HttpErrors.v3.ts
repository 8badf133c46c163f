/**
 * The two errors as they cross the wire, for `HttpApi.addError`. They carry no description and no details, and decode
 * to the classes of core.
 */
import * as Core from "@effect-inflight/core"
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as Bodies from "./internal/errorBodies.js"
import type { CancelledBody, TimeoutBody } from "./internal/errorBodies.js"

export type { CancelledBody, TimeoutBody }

const call = { transactionId: Schema.Int, elapsed: Schema.NonNegative.pipe(Schema.finite()) }

/** `TimeoutError`, with status 504. */
export const Timeout: Schema.Schema<Core.TimeoutError, TimeoutBody> = Schema.transform(
  Schema.TaggedStruct("TimeoutError", { ...call, reason: Schema.Literal(...Bodies.timeoutReasons) }).annotations({
    identifier: "TimeoutError"
  }),
  Schema.declare(Core.isTimeoutError),
  { decode: Bodies.fromTimeoutBody, encode: Bodies.timeoutBody }
).annotations(HttpApiSchema.annotations({ status: 504, description: "The request ran out of time" }))

/** `Cancelled`, with status 503. */
export const Cancelled: Schema.Schema<Core.Cancelled, CancelledBody> = Schema.transformOrFail(
  Schema.TaggedStruct("Cancelled", {
    ...call,
    reason: Schema.Literal(...Bodies.cancelReasons),
    started: Schema.Boolean
  }).annotations({ identifier: "Cancelled" }),
  Schema.declare(Core.isCancelled),
  { decode: (body) => Effect.succeed(Bodies.fromCancelledBody(body)), encode: Bodies.cancelledBodyHere }
).annotations(HttpApiSchema.annotations({ status: 503, description: "The request was cancelled or refused" }))
