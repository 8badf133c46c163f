import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"

export type { Input as DurationInput } from "effect/Duration"
export { makeUnsafe as toDateTime } from "effect/DateTime"

const units = /^(week|day|hour|minute|(milli|micro|nano)?second)s$/

// Effect reads any other object, such as a `Date` or `{ second: 5 }`, as zero.
const isParts = (input: object): boolean =>
  Object.keys(input).length > 0 &&
  Object.entries(input).every(([unit, amount]) => units.test(unit) && (amount === undefined || amount >= 0))

export const decodeDuration = (input: unknown): Duration.Duration | undefined =>
  Predicate.isObject(input) && !Duration.isDuration(input) && !isParts(input)
    ? undefined
    : Option.getOrUndefined(Duration.fromInput(input as Duration.Input))

export const monotonicNanos = (clock: Clock.Clock): bigint => clock.monotonicTimeNanosUnsafe()

export const dateNanos = (clock: Clock.Clock): bigint => clock.currentTimeNanosUnsafe()

export const dateOn = (clock: Clock.Clock): number => clock.currentTimeMillisUnsafe()

/** For the waits that must end even when the caller's clock stands still. */
export const realClock: Clock.Clock = Clock.Clock.defaultValue()

export const withClock = <A, E>(effect: Effect.Effect<A, E>, clock: Clock.Clock): Effect.Effect<A, E> =>
  Effect.provideService(effect, Clock.Clock, clock)
