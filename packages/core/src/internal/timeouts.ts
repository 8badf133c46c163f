/**
 * Each time limit of a call is an `Effect.timeout` of its own, in a fiber that has the caller's context. It waits for
 * the call to change, and settles the call if its time runs out first.
 */
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Ref from "effect/Ref"
import type { Call, Running } from "./call.js"
import { fork } from "./effect/environment.js"
import { dateOn } from "./effect/time.js"
import type { Engine } from "./engine.js"
import { findRunning } from "./registry/registry.js"
import { noChange, settle } from "./registry/settle.js"
import { changeRegistry } from "./stopping.js"
import { letInterruptionsArrive, timeOn, within } from "./time.js"
import { type Stop, timedOut } from "./verdict.js"

/** Whether the work is waiting for its consumer, so that its silence does not count. */
export type Paused = () => boolean

/** As with a plain `Effect.timeout`, the whole limit runs from the work's first wait. Work that has not waited needs none. */
export const startTimers = (engine: Engine, entry: Running, paused: Paused): void => {
  const { call, ownTimeout } = entry
  if (call.settlement !== undefined) return
  const { environment, plan, timers } = call
  if (ownTimeout !== Infinity) timers.push(fork(environment, awaitDeadline(engine, entry, ownTimeout)))
  if (plan.idleTimeout !== Infinity) timers.push(fork(environment, awaitSilence(engine, call, paused)))
}

/** For a call that has settled. As after a plain `Effect.timeout`, its caller then finds these timers gone. */
export const awaitTimers = ({ timers }: Call): Effect.Effect<unknown> =>
  timers.reduce<Effect.Effect<unknown>>((before, timer) => Effect.andThen(before, Fiber.await(timer)), Effect.void)

const awaitDeadline = (engine: Engine, { call, ownTimeout }: Running, millis: number): Effect.Effect<void> =>
  Effect.matchEffect(within(call.changed.next(), millis), {
    onSuccess: () => Effect.void,
    // The timeout may have changed in the very step in which the timeout fired.
    onFailure: () => expire(engine, call, timedOut("Deadline"), (entry) => entry.ownTimeout === ownTimeout)
  })

const expire = (engine: Engine, call: Call, verdict: Stop, isDue: (entry: Running) => boolean): Effect.Effect<void> =>
  Effect.asVoid(
    changeRegistry(
      engine,
      (it) => {
        const entry = findRunning(it, call.id)
        return entry && isDue(entry) ? settle(it, [call.id], verdict, "tied") : [noChange, it]
      },
      call
    )
  )

const whileRunning = (engine: Engine, call: Call, f: (entry: Running) => Effect.Effect<void>): Effect.Effect<void> =>
  Effect.flatMap(Ref.get(engine.registry), (registry) => {
    const entry = findRunning(registry, call.id)
    return entry === undefined ? Effect.void : f(entry)
  })

// Fake timers stop the date, but not the monotonic clock.
const age = ({ clock, date, startedAt }: Call): number => (dateOn(clock) === date ? 0 : timeOn(clock) - startedAt)

/** Ends the timer of a call whose deadline has changed, and starts one for the time that is left. */
export const restartDeadline = (engine: Engine, call: Call): void => {
  const left = ({ ownTimeout }: Running): number => Math.ceil(ownTimeout - age(call))
  const awaitRest = (entry: Running): Effect.Effect<void> =>
    entry.ownTimeout === Infinity ? Effect.void : awaitDeadline(engine, entry, left(entry))
  call.changed.wake()
  fork(
    call.environment,
    whileRunning(engine, call, (entry) =>
      // The end of its parent may be about to interrupt this call's caller, and then that is what ends it.
      left(entry) <= 0 && entry.formerParentId !== undefined
        ? Effect.andThen(letInterruptionsArrive, whileRunning(engine, call, awaitRest))
        : awaitRest(entry)
    )
  )
}

/**
 * An idle timer that fires this many milliseconds late was held up by our own process, and the sign of life may be
 * waiting to be read. It then waits as long again, once.
 */
const LATE = 100

const awaitSilence = (engine: Engine, call: Call, paused: Paused): Effect.Effect<void> => {
  const again = (): Effect.Effect<void> => awaitSilence(engine, call, paused)
  // A deadline in the same instant comes first.
  const beforeDeadline = ({ deadline }: Running): boolean => deadline > timeOn(call.clock)
  const onSilence = (): Effect.Effect<void> =>
    Effect.flatMap(expire(engine, call, timedOut("Idle"), beforeDeadline), again)
  const beat = call.heartbeat.next()
  const awaitBeat = (millis: number, onFailure: () => Effect.Effect<void>): Effect.Effect<void> =>
    Effect.matchEffect(within(beat, millis), { onSuccess: again, onFailure })
  return whileRunning(engine, call, () => {
    const millis = paused() ? Infinity : call.plan.idleTimeout
    const due = timeOn(call.clock) + millis
    return awaitBeat(millis, () => (timeOn(call.clock) - due > LATE ? awaitBeat(LATE, onSilence) : onSilence()))
  })
}
