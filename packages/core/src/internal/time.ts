import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import { forkDaemon, isSynchronous, withCaller, yieldNow } from "./effect/fiber.js"
import { monotonicNanos, realClock } from "./effect/time.js"

/**
 * Monotonic milliseconds. Rounding to the microsecond keeps whole milliseconds whole: `TestClock` computes its
 * nanoseconds in floating point.
 */
export const timeOn = (clock: Clock): number => Math.round(Number(monotonicNanos(clock)) / 1000) / 1000

/** The time on the caller's clock. */
export const now: Effect.Effect<number> = Effect.clockWith((clock) => Effect.succeed(timeOn(clock)))

/** Reads each clock once, so that a scan over many calls sees them all at one moment. */
export const clockReader = (): ((clock: Clock) => number) => {
  const times = new Map<Clock, number>()
  return (clock) => times.get(clock) ?? (times.set(clock, timeOn(clock)).get(clock) as number)
}

/** Effect 3's live clock never wakes from a longer sleep. */
const LONGEST_SLEEP = 2 ** 31 - 1

/** `Effect.sleep` for any length of time. */
export const sleep = (millis: number): Effect.Effect<void> => {
  if (millis === Infinity) return Effect.never
  const first = Effect.sleep(Duration.millis(Math.min(millis, LONGEST_SLEEP)))
  return millis <= LONGEST_SLEEP ? first : Effect.flatMap(first, () => sleep(millis - LONGEST_SLEEP))
}

/** `Effect.timeout` for any length of time. */
export const within = (wait: Effect.Effect<void, unknown>, millis: number): Effect.Effect<void, unknown> => {
  if (millis === Infinity) return wait
  if (millis <= LONGEST_SLEEP) return Effect.timeout(wait, Duration.millis(Math.max(millis, 0)))
  return Effect.flatMap(Effect.timeoutOption(wait, Duration.millis(LONGEST_SLEEP)), (done) =>
    Option.isSome(done) ? Effect.void : within(wait, millis - LONGEST_SLEEP)
  )
}

/**
 * Lets a fiber use a timeout or a race while it is being interrupted, and ignores which side wins. Effect 3 passes an
 * interruption on to a fiber's children even in an uninterruptible region, so the wait gets a root fiber.
 */
export const shielded = (wait: Effect.Effect<unknown, unknown>): Effect.Effect<void> =>
  Effect.flatMap(forkDaemon(Effect.interruptible(Effect.exit(wait))), (fiber) =>
    Effect.asVoid(Effect.onInterrupt(Fiber.await(fiber), () => Fiber.interrupt(fiber)))
  )

/** Waits for the next turn of the event loop, on any `Clock`. Under `runSync` there is none to wait for. */
export const nextTurn: Effect.Effect<void> = withCaller((caller) =>
  isSynchronous(caller) ? Effect.void : realClock.sleep(Duration.zero)
)

/** Interruptions pass from fiber to fiber in microtasks, so those under way have all arrived by the next turn. */
export const letInterruptionsArrive: Effect.Effect<void> = Effect.andThen(yieldNow, nextTurn)
