import * as Cause from "effect/Cause"

export { IllegalArgumentException as IllegalArgument, isFailure as hasFailure } from "effect/Cause"

/** By this key Effect knows its own timeouts, as `HttpClient.retryTransient` does. */
export const timeoutBrand: PropertyKey = Cause.TimeoutExceptionTypeId

/** The cause without its failures, if it has a defect. */
export const defectsOf = (cause: Cause.Cause<unknown>): Cause.Cause<never> | undefined =>
  Cause.isDie(cause) ? Cause.stripFailures(cause) : undefined

/** Whether it holds more than an interruption. */
export const isFault = (cause: Cause.Cause<unknown>): boolean => Cause.isFailure(cause) || Cause.isDie(cause)
