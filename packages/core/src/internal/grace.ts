/**
 * How long a caller waits for the work of a settled call to end. Stopping thousands of calls holds the process for a
 * while, in which no rollback can get on. So `cleanupGrace` counts from the end of the turn in which a call was stopped.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { Stopping } from "./call.js"
import { fork } from "./effect/environment.js"
import { letUnwind } from "./effect/fiber.js"
import { dateOn } from "./effect/time.js"
import type { Engine } from "./engine.js"
import { sleep, timeOn } from "./time.js"
import { isStop } from "./verdict.js"

/** A turn that lasts fewer milliseconds is an ordinary one, and is not made up for. */
const SHORTEST_PAUSE = 10

/** For work that did not end when it was stopped. */
export const beginGrace = ({ turns }: Engine, { call, verdict }: Stopping): void => {
  const { cleanupGrace } = call.plan
  if (isStop(verdict) && cleanupGrace > 0 && cleanupGrace < Infinity) {
    call.stoppedIn = turns.present(call.clock, call.environment)
  }
}

export const awaitCleanup = (entry: Stopping): Effect.Effect<void> =>
  graceLeft(entry) <= 0 ? Effect.void : Effect.flatMap(letUnwind, () => awaitEnd(entry))

const graceLeft = ({ call, settledAt }: Stopping): number => {
  if (call.hasEnded) return 0
  const now = timeOn(call.clock)
  return call.plan.cleanupGrace - (now - (call.stoppedIn ? (call.stoppedIn.endedAt ?? now) : settledAt))
}

const awaitEnd = (entry: Stopping): Effect.Effect<void> => {
  if (graceLeft(entry) <= 0) return Effect.void
  const { call } = entry
  let isOver = false
  const end = Effect.map(sleepOutGrace(entry), () => {
    isOver = true
    call.changed.wake()
  })
  // A root fiber, since Effect 3 passes an interruption on to a fiber's children even in an uninterruptible region.
  const timer = fork(call.environment, end)
  const ended = call.changed.until(() => call.hasEnded || isOver)
  return Effect.asVoid(Effect.ensuring(ended, Fiber.interrupt(timer)))
}

/** The first sleep may have begun before the turn's end. Fake timers move only the date, so both times must show a pause. */
const sleepOutGrace = (entry: Stopping): Effect.Effect<void> => {
  const { clock, stoppedIn } = entry.call
  const [began, date] = [timeOn(clock), dateOn(clock)]
  return Effect.flatMap(sleep(graceLeft(entry)), () => {
    const end = stoppedIn?.end()
    const paused = end !== undefined && Math.min(end.time - began, end.date - date) >= SHORTEST_PAUSE
    return paused && graceLeft(entry) > 0 ? sleep(graceLeft(entry)) : Effect.void
  })
}
