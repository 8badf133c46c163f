/** When a fiber stops, and when it goes on. */
import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"

/** Suspends the fiber until the function that `keep` is given is called. A call after an interruption does nothing. */
export const park = (keep: (wake: () => void) => void): Effect.Effect<void> =>
  Effect.callback<void>((resume) => keep(() => resume(Effect.void)))

/** No other fiber runs between two steps of the effect, unless it waits. */
export const withoutYielding = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.provideService(effect, Scheduler.PreventSchedulerYield, true)
