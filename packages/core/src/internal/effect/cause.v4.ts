import * as Cause from "effect/Cause"

export { hasFails as hasFailure, IllegalArgumentError as IllegalArgument } from "effect/Cause"

/** By this key Effect knows its own timeouts, as `HttpClient.retryTransient` does. */
export const timeoutBrand: PropertyKey = Cause.TimeoutErrorTypeId

/** The cause without its failures, if it has a defect. */
export const defectsOf = (cause: Cause.Cause<unknown>): Cause.Cause<never> | undefined =>
  Cause.hasDies(cause) ? Cause.fromReasons(cause.reasons.filter(Cause.isDieReason)) : undefined

/** Whether it holds more than an interruption. */
export const isFault = (cause: Cause.Cause<unknown>): boolean => Cause.hasFails(cause) || Cause.hasDies(cause)
