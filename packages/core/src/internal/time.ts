import * as Clock from "effect/Clock"

/**
 * Monotonic milliseconds. Rounding to the microsecond keeps whole milliseconds whole: `TestClock` computes its
 * nanoseconds in floating point.
 */
export const timeOn = (clock: Clock.Clock): number => Math.round(Number(clock.unsafeCurrentTimeNanos()) / 1000) / 1000

/** For the waits that must end even when the caller's clock stands still. */
export const realClock: Clock.Clock = Clock.make()
