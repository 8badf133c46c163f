import * as Cause from "effect/Cause"

export const illegal = (message: string): Error => new Cause.IllegalArgumentException(message)
