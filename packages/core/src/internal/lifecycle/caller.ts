/**
 * The caller's side of a call: entering it, waiting for it, and leaving it.
 */
import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import { constFalse } from "effect/Function"
import type { CallOptions } from "../../Options.js"
import { changesOf, fork } from "../effect/environment.js"
import { letUnwind, withCaller } from "../effect/fiber.js"
import { interruptibly, matchTimed } from "../effect/waiting.js"
import { type Kind, Plan } from "../input/settings.js"
import type { Call, Running, Settlement } from "../state/call.js"
import { abandon } from "../state/settle.js"
import { isStop } from "../state/verdict.js"
import { shielded, timeOn, within } from "../time.js"
import { commit } from "./announce.js"
import type { Engine } from "./engine.js"
import { open } from "./open.js"
import { awaitDeadline, awaitSilence, beginsTimed, type Paused } from "./timeout.js"
import type { Work } from "./work.js"

/** Opens a call and hands it to `use` in one uninterruptible region, so that no call is left without an owner. */
const enter = <A, E>(
  engine: Engine,
  kind: Kind,
  work: Work,
  options: CallOptions = {},
  paused: Paused,
  use: (entry: Running, interruptible: boolean) => Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  withCaller((caller, interruptible) => {
    const plan = new Plan(kind, options, interruptible, engine.settings)
    return Effect.uninterruptible(
      open(engine, caller, plan, work, (entry) => {
        if (plan.idleTimeout !== Infinity) fork(entry.call.environment, awaitSilence(engine, entry.call, paused))
        return use(entry, interruptible)
      })
    )
  })

/** For a call whose caller will not wait under the timeout itself. */
const forkDeadline = (engine: Engine, entry: Running): Call => {
  fork(entry.call.environment, awaitDeadline(engine, entry))
  return entry.call
}

/** Opens a call that goes on in the background, and hands it to `use` uninterruptibly. */
export const start = <A, E>(
  engine: Engine,
  kind: "start" | "stream",
  work: Work,
  options: CallOptions | undefined,
  use: (call: Call) => Effect.Effect<A, E>,
  paused: Paused = constFalse
): Effect.Effect<A, E> => enter(engine, kind, work, options, paused, (entry) => use(forkDeadline(engine, entry)))

/** Waits for the work of a settled call to end, until `cleanupGrace` after its outcome at most. */
const cleanup = ({ entry: { call, settledAt } }: Settlement): Effect.Effect<void> => {
  const left = (): number => (call.ended.hasBeaten ? 0 : call.plan.cleanupGrace - (timeOn(call.clock) - settledAt))
  if (left() <= 0) return Effect.void
  // Most work ends at its first turn, which spares a second timeout.
  return Effect.flatMap(letUnwind, () => {
    const millis = left()
    return millis > 0 ? shielded(within(call.ended.next(), millis)) : Effect.void
  })
}

const result = (engine: Engine, settlement: Settlement): Work => {
  const { verdict, worker } = settlement.entry
  if (isStop(verdict)) return Effect.fail((settlement.outcome() as { readonly error: unknown }).error)
  const own = verdict._tag === "Success" ? Effect.succeed(verdict.value) : Effect.failCause(verdict.cause)
  const changes = worker && changesOf(worker.fiber, worker.inherited, engine.settings.annotateLogs)
  return changes ? Effect.andThen(changes, own) : own
}

/** What the caller of a settled call gets, once its work has ended or its grace has. */
export const deliver = (engine: Engine, settlement: Settlement): Work =>
  settlement.entry.call.ended.hasBeaten
    ? result(engine, settlement)
    : Effect.flatMap(cleanup(settlement), () => result(engine, settlement))

/** The caller no longer wants the result. It still waits for the cleanup. */
export const leave = (engine: Engine, call: Call): Effect.Effect<void> =>
  Effect.andThen(
    commit(engine, (registry) => abandon(registry, call.id)),
    Effect.flatMap(call.settled.await(), cleanup)
  )

export const run = (engine: Engine, work: Work, options?: CallOptions): Work =>
  enter(engine, "run", work, options, constFalse, (entry, interruptible) => {
    const { call } = entry
    const next = {
      onSuccess: (settlement: Settlement) => deliver(engine, settlement),
      onFailure: (interruption: Cause<never>) => Effect.andThen(leave(engine, call), Effect.failCause(interruption))
    }
    // A caller that cannot be interrupted would not be released by a timeout of its own.
    if (!interruptible) return Effect.flatMap(forkDeadline(engine, entry).settled.await(), next.onSuccess)
    const wait = awaitDeadline(engine, entry)
    return beginsTimed(entry)
      ? matchTimed(call.environment, call.clock, wait, next)
      : Effect.matchCauseEffect(interruptibly(wait), next)
  })
