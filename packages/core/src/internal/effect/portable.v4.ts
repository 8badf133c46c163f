import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scheduler from "effect/Scheduler"
import { IllegalArgument } from "./cause.js"
import { realClock } from "./time.js"

export { forkDetach as forkDetached } from "effect/Effect"
export { make as makeSemaphore, type Semaphore } from "effect/Semaphore"

/** The defect for a bad argument or option. */
export const illegal = (message: string): Error => new IllegalArgument(message)

/** A service with a default, which no effect lists among its requirements. */
export const reference = <A>(key: string, value: A): Context.Reference<A> =>
  Context.Reference(key, { defaultValue: () => value })

/** For a wait on the outside world, which keeps real time whatever clock the program runs on. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Clock.Clock, realClock)

/** No other fiber runs between two steps of the effect, unless it waits. */
export const withoutYielding = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.provideService(effect, Scheduler.PreventSchedulerYield, true)
