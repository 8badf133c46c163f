import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

export type { Input as DurationInput } from "effect/Duration"
export { forkDetach as forkDetached } from "effect/Effect"
export { make as makeSemaphore, type Semaphore } from "effect/Semaphore"

/** Redis keeps real time, whatever clock the program runs on. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Clock.Clock, Clock.Clock.defaultValue())
