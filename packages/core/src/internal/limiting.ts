/**
 * The effects of limits: adding, removing and listing them, and passing a refusal on. Which calls they refuse is in
 * `registry/limits.ts`.
 */
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { ActiveLimit, Limit } from "../model/Limit.js"
import type { Settlement } from "./call.js"
import { IllegalArgument } from "./effect/cause.js"
import { clockOf } from "./effect/environment.js"
import { withCaller } from "./effect/fiber.js"
import type { DurationInput } from "./effect/time.js"
import type { Engine } from "./engine.js"
import { readAddedLimit, readLimitDuration } from "./input/limit.js"
import { addRule, timeLeft, withoutExpired } from "./registry/limits.js"
import type { Usage } from "./registry/slots.js"
import { nextTurn, timeOn } from "./time.js"
import { fullLimitOf } from "./verdict.js"

const MOST_ADDED = 100

const show = ({ refused, rule, running }: Usage): ActiveLimit => {
  const { filter, id, max, name, per } = rule
  const remaining = Duration.millis(Math.max(timeLeft(rule), 0))
  return { id, name, max, ...(filter && { filter }), ...(per && { per }), remaining, running, refused }
}

export const addLimit = ({ registry }: Engine, limit: Limit, duration: DurationInput): Effect.Effect<ActiveLimit> =>
  withCaller((caller) =>
    Ref.modify(registry, (before) => {
      const [live, clock] = [withoutExpired(before), clockOf(caller)]
      const rule = readAddedLimit(limit, `added-${live.limitsAdded + 1}`)
      const expiry = { clock, at: timeOn(clock) + readLimitDuration(duration) }
      if (live.limits.filter((it) => it.rule.expiry).length >= MOST_ADDED) {
        throw new IllegalArgument(`${MOST_ADDED} limits have been added, which is the most. Remove one first`)
      }
      const after = addRule(live, { ...rule, expiry })
      return [show(after.limits.at(-1) as Usage), after]
    })
  )

export const removeLimit = ({ registry }: Engine, id: string): Effect.Effect<boolean> =>
  Ref.modify(registry, (before) => {
    const live = withoutExpired(before)
    const limits = live.limits.filter(({ rule }) => rule.id !== id || rule.expiry === undefined)
    return [limits.length < live.limits.length, { ...live, limits }]
  })

export const listLimits = ({ registry }: Engine): Effect.Effect<ReadonlyArray<ActiveLimit>> =>
  Effect.map(Ref.updateAndGet(registry, withoutExpired), ({ limits }) => limits.map(show))

/** A limit's refusal is passed on in the next turn of the event loop, or a bare retry would starve every timer. */
export const pauseAfterRefusal = (settlement: Settlement): Effect.Effect<Settlement> =>
  fullLimitOf(settlement.entry.verdict) ? Effect.as(nextTurn, settlement) : Effect.succeed(settlement)
