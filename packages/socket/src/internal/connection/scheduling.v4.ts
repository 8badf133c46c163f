import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

/** No other fiber runs between two steps of the effect, unless it waits. */
export const withoutYielding = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.provideService(effect, Scheduler.PreventSchedulerYield, true)
