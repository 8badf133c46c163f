import * as Effect from "effect/Effect"

/** No other fiber runs between two steps of the effect, unless it waits. */
export const withoutYielding = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.withMaxOpsBeforeYield(effect, Infinity)
