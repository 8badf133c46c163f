/**
 * The caller's side of a call: entering it, waiting for it, and leaving it.
 */
import * as Effect from "effect/Effect"
import { constFalse } from "effect/Function"
import type { CallOptions } from "../../Options.js"
import { changesOf, fork } from "../effect/environment.js"
import { letUnwind, withCaller } from "../effect/fiber.js"
import { interruptibly, underTimeout } from "../effect/waiting.js"
import { type Kind, Plan } from "../input/settings.js"
import type { Call, Settlement } from "../state/call.js"
import { abandon } from "../state/settle.js"
import { isStop } from "../state/verdict.js"
import { shielded, timeOn, within } from "../time.js"
import { commit } from "./announce.js"
import type { Engine } from "./engine.js"
import { open } from "./open.js"
import { awaitDeadline, awaitSilence, type Paused } from "./timeout.js"
import type { Work } from "./work.js"

/**
 * Opens a call and hands it to `use` in one uninterruptible region, so that no call is left without an owner. With it
 * comes the effect that waits until it has settled.
 */
export const enter = <A, E>(
  engine: Engine,
  kind: Kind,
  work: Work,
  options: CallOptions = {},
  use: (call: Call, settled: Effect.Effect<Settlement>) => Effect.Effect<A, E>,
  paused: Paused = constFalse
): Effect.Effect<A, E> =>
  withCaller((caller, interruptible) => {
    const plan = new Plan(kind, options, interruptible, engine.settings)
    return Effect.uninterruptible(
      open(engine, caller, plan, work, (entry) => {
        const { call } = entry
        if (plan.idleTimeout !== Infinity) fork(call.environment, awaitSilence(engine, call, paused))
        if (kind === "run" && interruptible) {
          const wait = awaitDeadline(engine, entry)
          const timed = entry.limit !== Infinity && !call.settled.hasBeaten
          return use(call, timed ? underTimeout(call.environment, call.clock, wait) : interruptibly(wait))
        }
        // Nobody else will wait under the timeout: a caller that cannot be interrupted would not be released by it.
        fork(call.environment, awaitDeadline(engine, entry))
        return use(call, call.settled.await())
      })
    )
  })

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
  enter(engine, "run", work, options, (call, settled) =>
    Effect.matchCauseEffect(settled, {
      onSuccess: (settlement) => deliver(engine, settlement),
      onFailure: (interruption) => Effect.andThen(leave(engine, call), Effect.failCause(interruption))
    })
  )
