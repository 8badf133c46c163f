import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { IllegalArgument } from "./cause.js"
import { realClock } from "./time.js"

export { forkDaemon as forkDetached, makeSemaphore, type Semaphore } from "effect/Effect"

/** The defect for a bad argument or option. */
export const illegal = (message: string): Error => new IllegalArgument(message)

/** A service with a default, which no effect lists among its requirements. */
export const reference = <A>(key: string, value: A): Context.Reference<never, A> =>
  Context.Reference<never>()(key, { defaultValue: () => value })

/** For a wait on the outside world, which keeps real time whatever clock the program runs on. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withClock(effect, realClock)

/** No other fiber runs between two steps of the effect, unless it waits. */
export const withoutYielding = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withMaxOpsBeforeYield(effect, Infinity)
