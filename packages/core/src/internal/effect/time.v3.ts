import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Option from "effect/Option"

export type { DurationInput } from "effect/Duration"
export { unsafeMake as toDateTime } from "effect/DateTime"

export const decodeDuration = (input: unknown): Duration.Duration | undefined =>
  Option.getOrUndefined(Duration.decodeUnknown(input))

export const monotonicNanos = (clock: Clock.Clock): bigint => clock.unsafeCurrentTimeNanos()

export const dateNanos = (clock: Clock.Clock): bigint => clock.unsafeCurrentTimeNanos()

export const dateOn = (clock: Clock.Clock): number => clock.unsafeCurrentTimeMillis()

/** For the waits that must end even when the caller's clock stands still. */
export const realClock: Clock.Clock = Clock.make()

export { withClock } from "effect/Effect"
