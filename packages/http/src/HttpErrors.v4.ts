/**
 * The two errors as they cross the wire, for an endpoint's `error`. They carry no description and no details, and
 * decode to the classes of core.
 */
import * as Core from "@effect-inflight/core"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as Bodies from "./internal/errorBodies.js"
import type { CancelledBody, TimeoutBody } from "./internal/errorBodies.js"

export type { CancelledBody, TimeoutBody }

const call = { transactionId: Schema.Int, elapsed: Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0)) }

/** `TimeoutError`, with status 504. */
export const Timeout: Schema.Codec<Core.TimeoutError, TimeoutBody> = Schema.TaggedStruct("TimeoutError", {
  ...call,
  reason: Schema.Literals(Bodies.timeoutReasons)
})
  .annotate({ identifier: "TimeoutError" })
  .pipe(
    Schema.decodeTo(Schema.declare(Core.isTimeoutError), {
      decode: SchemaGetter.transform(Bodies.fromTimeoutBody),
      encode: SchemaGetter.transform(Bodies.timeoutBody)
    })
  )
  .annotate({ httpApiStatus: 504, description: "The request ran out of time" })

/** `Cancelled`, with status 503. */
export const Cancelled: Schema.Codec<Core.Cancelled, CancelledBody> = Schema.TaggedStruct("Cancelled", {
  ...call,
  reason: Schema.Literals(Bodies.cancelReasons),
  started: Schema.Boolean
})
  .annotate({ identifier: "Cancelled" })
  .pipe(
    Schema.decodeTo(Schema.declare(Core.isCancelled), {
      decode: SchemaGetter.transform(Bodies.fromCancelledBody),
      encode: SchemaGetter.transformEffect(Bodies.cancelledBodyHere)
    })
  )
  .annotate({ httpApiStatus: 503, description: "The request was cancelled or refused" })
