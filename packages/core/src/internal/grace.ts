/**
 * How long a caller waits for the work of a settled call to end. Stopping thousands of calls holds the process for a
 * while, in which no rollback can get on. So `cleanupGrace` counts from the end of the turn in which a call was stopped.
 */
import * as Effect from "effect/Effect"
import type { Stopping } from "./call.js"
import { letUnwind } from "./effect/fiber.js"
import { dateOn } from "./effect/time.js"
import type { Engine } from "./engine.js"
import { shielded, timeOn, within } from "./time.js"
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
  const ended = call.changed.until(() => call.hasEnded)
  const [began, date] = [timeOn(call.clock), dateOn(call.clock)]
  // The first timer may have been set before the turn's end. Fake timers move only the date, so both times must agree.
  const makeUpForPause = (): Effect.Effect<unknown, unknown> => {
    const end = call.stoppedIn?.end()
    const paused = end !== undefined && Math.min(end.time - began, end.date - date) >= SHORTEST_PAUSE
    return paused && graceLeft(entry) > 0 ? within(ended, graceLeft(entry)) : Effect.void
  }
  return shielded(
    Effect.matchEffect(within(ended, graceLeft(entry)), { onSuccess: () => Effect.void, onFailure: makeUpForPause })
  )
}
