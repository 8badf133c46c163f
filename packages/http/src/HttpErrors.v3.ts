/**
 * The two errors as they cross the wire, for `HttpApi.addError`. They carry no description and no details, and decode
 * to the classes of core.
 */
import * as Core from "@effect-inflight/core"
import * as HttpApiSchema from "@effect/platform/HttpApiSchema"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { cancelledBodyHere } from "./internal/cancelledBody.js"

/** The body of a 504. */
export type TimeoutBody = Core.Errors.EncodedTimeout

/** The body of a 503. `started` is `false` when the handler never ran. */
export type CancelledBody = Core.Errors.EncodedCancelled

/**
 * `TimeoutError`, with status 504.
 *
 * @example
 * ```ts
 * import { HttpErrors } from "@effect-inflight/http"
 * import { HttpApi } from "@effect/platform"
 *
 * export const api = HttpApi.make("shop").addError(HttpErrors.Timeout)
 * ```
 */
export const Timeout: Schema.Schema<Core.TimeoutError, TimeoutBody> = Schema.transform(
  Core.Errors.EncodedTimeout.annotations({
    identifier: "TimeoutError"
  }),
  Schema.declare(Core.isTimeoutError),
  {
    decode: (body: TimeoutBody) => Core.Errors.decode(body),
    encode: (error: Core.TimeoutError) => Core.Errors.encode(error)
  }
).annotations(HttpApiSchema.annotations({ status: 504, description: "The request ran out of time" }))

/**
 * `Cancelled`, with status 503.
 *
 * @example
 * ```ts
 * import { HttpErrors } from "@effect-inflight/http"
 * import { HttpApi } from "@effect/platform"
 *
 * export const api = HttpApi.make("shop").addError(HttpErrors.Cancelled)
 * ```
 */
export const Cancelled: Schema.Schema<Core.Cancelled, CancelledBody> = Schema.transformOrFail(
  Core.Errors.EncodedCancelled.annotations({ identifier: "Cancelled" }),
  Schema.declare(Core.isCancelled),
  { decode: (body) => Effect.succeed(Core.Errors.decode(body)), encode: cancelledBodyHere }
).annotations(HttpApiSchema.annotations({ status: 503, description: "The request was cancelled or refused" }))
