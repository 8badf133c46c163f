import { Clock, ConfigProvider, Effect, Function, Latch, Predicate } from "effect"
import { provideClock } from "./testing.mjs"

export * from "effect/Effect"
export {
  andThen as zipRight,
  callback as async,
  catch as catchAll,
  catchCause as catchAllCause,
  catchDefect as catchAllDefect,
  forkChild as fork,
  forkDetach as forkDaemon,
  provideService as locally,
  result as either,
  tap as zipLeft,
  tapCause as tapErrorCause,
  withFiber as withFiberRuntime
} from "effect/Effect"

const { dual } = Function

/** Effect 3 also takes a plain value or a promise where Effect 4 takes only an effect. */
const lenient = (next) => (value) => {
  const result = Effect.isEffect(next) || typeof next !== "function" ? next : next(value)
  if (Effect.isEffect(result)) return result
  return Predicate.isPromiseLike(result) ? Effect.tryPromise(() => result) : Effect.succeed(result)
}

export const andThen = dual(2, (self, next) => Effect.flatMap(self, lenient(next)))
export const tap = dual(2, (self, next) => Effect.tap(self, lenient(next)))
export const when = dual(2, (self, test) => Effect.when(self, Effect.isEffect(test) ? test : Effect.sync(test)))

export const clock = Clock.clockWith(Effect.succeed)
export const dieMessage = (message) => Effect.die(new Error(message))
export const fromNullable = Effect.fromNullishOr
export const makeLatch = Latch.make
export const merge = Effect.catch(Effect.succeed)
export const repeatN = dual(2, (self, times) => Effect.repeat(self, { times }))
export const unsafeMakeLatch = Latch.makeUnsafe
export const withClock = dual(2, provideClock)
export const withConfigProvider = dual(2, (self, provider) =>
  Effect.provideService(self, ConfigProvider.ConfigProvider, provider)
)
export const yieldNow = () => Effect.yieldNow
