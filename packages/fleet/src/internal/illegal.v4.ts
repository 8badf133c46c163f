import * as Cause from "effect/Cause"

/** The defect for a bad argument, of the same class as core's. */
export const illegal = (message: string): Error => new Cause.IllegalArgumentError(message)
