/**
 * The ways to run a statement that only Effect 4 has.
 */
import * as Effect from "effect/Effect"

export const moreMethods: (track: unknown) => object = () => ({})

export const moreMembers: (...made: ReadonlyArray<unknown>) => Effect.Effect<object> = () => Effect.succeed({})
