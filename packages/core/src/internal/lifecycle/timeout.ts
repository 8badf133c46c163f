/**
 * Each limit of a call is an `Effect.timeout` of its own, in the caller's context. When one fires it is believed.
 */
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { hasFailure } from "../effect/cause.js"
import { dateOn } from "../effect/time.js"
import { woken } from "../effect/waiting.js"
import type { Call, Running, Settlement } from "../state/call.js"
import { findRunning } from "../state/registry.js"
import { settle } from "../state/settle.js"
import { timedOut } from "../state/verdict.js"
import { letInterruptionsArrive, timeOn, within } from "../time.js"
import { commit } from "./announce.js"
import type { Engine } from "./engine.js"

// Fake timers stop the date, but not the monotonic clock.
const age = ({ clock, date, startedAt }: Call): number => (dateOn(clock) === date ? 0 : timeOn(clock) - startedAt)

// The limit may have changed in the very step in which the timeout fired.
const expire = (engine: Engine, { call, limit }: Running): Effect.Effect<void> =>
  commit(engine, (it) =>
    settle(it, findRunning(it, call.id)?.limit === limit ? [call.id] : [], timedOut("Deadline"), "tied")
  )

const wait = (engine: Engine, entry: Running, millis: number): Effect.Effect<Settlement> => {
  const { call } = entry
  const { settled } = call
  const seen = settled.beats
  const onBeat = (): Effect.Effect<Settlement> => (settled.value ? Effect.succeed(settled.value) : renew(engine, call))
  return Effect.matchCauseEffect(within(settled.nextAlone(woken), millis), {
    onSuccess: onBeat,
    onFailure: (cause) => {
      if (settled.beats !== seen) return onBeat()
      if (hasFailure(cause)) return Effect.flatMap(expire(engine, entry), onBeat)
      return Effect.failCause(cause as Cause<never>)
    }
  })
}

/** Waits anew, for what is left of a limit that may have changed. */
const renew = (engine: Engine, call: Call, patient: boolean = true): Effect.Effect<Settlement> =>
  Effect.flatMap(Ref.get(engine.registry), (registry) => {
    const entry = findRunning(registry, call.id)
    if (entry === undefined) return call.settled.await()
    const left = entry.limit === Infinity ? Infinity : Math.ceil(entry.limit - age(call))
    // The end of its parent may be about to interrupt this call's caller, and then that is what ends it.
    return left <= 0 && patient && entry.formerParentId !== undefined
      ? Effect.flatMap(letInterruptionsArrive(Effect.succeed(false)), () => renew(engine, call, false))
      : wait(engine, entry, left)
  })

/**
 * Waits until a new call has settled, and settles it when its own limit runs out first. As with a plain
 * `Effect.timeout`, the whole limit runs from the work's first wait.
 */
export const awaitDeadline = (engine: Engine, entry: Running): Effect.Effect<Settlement> =>
  entry.call.settled.hasBeaten ? renew(engine, entry.call) : wait(engine, entry, entry.limit)

/** Whether the first step of `awaitDeadline` is an `Effect.timeout`. */
export const beginsTimed = ({ call, limit }: Running): boolean => limit !== Infinity && !call.settled.hasBeaten

/** Whether the work is waiting for its consumer, so that its silence does not count. */
export type Paused = () => boolean

/** Waits until the call has settled, and settles it when a heartbeat is `idleTimeout` late. */
export const awaitSilence = (engine: Engine, call: Call, paused: Paused): Effect.Effect<void> =>
  Effect.suspend(() => {
    const beat = call.heartbeat.next()
    return Effect.flatMap(Ref.get(engine.registry), (registry) => {
      if (findRunning(registry, call.id) === undefined) return Effect.void
      return Effect.matchEffect(within(beat, paused() ? Infinity : call.plan.idleTimeout), {
        onSuccess: () => awaitSilence(engine, call, paused),
        onFailure: () =>
          commit(engine, (it) => {
            // A deadline in the same instant comes first.
            const silent = (findRunning(it, call.id)?.deadline ?? 0) > timeOn(call.clock)
            return settle(it, silent ? [call.id] : [], timedOut("Idle"), "tied")
          })
      })
    })
  })
