/**
 * The two errors as they cross the wire, for an endpoint's `error`. They carry no description and no details, and
 * decode to the classes of core.
 */
import * as Core from "@effect-inflight/core"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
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
 * import { HttpErrors } from "@effect-inflight/http/v4"
 * import { HttpApiEndpoint } from "effect/http-api"
 *
 * export const report = HttpApiEndpoint.get("report", "/report", { error: HttpErrors.Timeout })
 * ```
 */
export const Timeout: Schema.Codec<Core.TimeoutError, TimeoutBody> = Core.Errors.EncodedTimeout.annotate({
  identifier: "TimeoutError"
})
  .pipe(
    Schema.decodeTo(Schema.declare(Core.isTimeoutError), {
      decode: SchemaGetter.transform((body: TimeoutBody) => Core.Errors.decode(body)),
      encode: SchemaGetter.transform((error: Core.TimeoutError) => Core.Errors.encode(error))
    })
  )
  .annotate({ httpApiStatus: 504, description: "The request ran out of time" })

/**
 * `Cancelled`, with status 503.
 *
 * @example
 * ```ts
 * import { HttpErrors } from "@effect-inflight/http/v4"
 * import { HttpApiEndpoint } from "effect/http-api"
 *
 * export const report = HttpApiEndpoint.get("report", "/report", { error: HttpErrors.Cancelled })
 * ```
 */
export const Cancelled: Schema.Codec<Core.Cancelled, CancelledBody> = Core.Errors.EncodedCancelled.annotate({
  identifier: "Cancelled"
})
  .pipe(
    Schema.decodeTo(Schema.declare(Core.isCancelled), {
      decode: SchemaGetter.transform((body: CancelledBody) => Core.Errors.decode(body)),
      encode: SchemaGetter.transformEffect(cancelledBodyHere)
    })
  )
  .annotate({ httpApiStatus: 503, description: "The request was cancelled or refused" })
