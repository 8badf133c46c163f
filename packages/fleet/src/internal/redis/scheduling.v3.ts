import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

export type { DurationInput } from "effect/Duration"
export { forkDaemon as forkDetached, makeSemaphore, type Semaphore } from "effect/Effect"

const realClock = Clock.make()

/** Redis keeps real time, whatever clock the program runs on. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withClock(effect, realClock)
