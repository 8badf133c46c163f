/**
 * The caller's side of a call: entering it, waiting for it, and leaving it.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { constFalse } from "effect/Function"
import type { CallOptions } from "../../Options.js"
import { fork } from "../effect/environment.js"
import { withCaller } from "../effect/fiber.js"
import { type Kind, readCallOptions } from "../input/settings.js"
import type { Call, Settlement } from "../state/call.js"
import { abandon } from "../state/settle.js"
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
    const plan = readCallOptions(options, kind, interruptible, engine.settings)
    return Effect.uninterruptible(
      Effect.flatMap(open(engine, caller, plan, work), (call) => {
        if (plan.idleTimeout !== Infinity) fork(call.environment, awaitSilence(engine, call, paused))
        if (kind === "run" && interruptible) return use(call, Effect.interruptible(awaitDeadline(engine, call)))
        // Nobody else will wait under the timeout: a caller that cannot be interrupted would not be released by it.
        fork(call.environment, awaitDeadline(engine, call))
        return use(call, Deferred.await(call.settled))
      })
    )
  })

/** Waits for the work of a settled call to end, until `cleanupGrace` after its outcome at most. */
const cleanup = ({ entry: { call, settledAt } }: Settlement): Effect.Effect<void> =>
  Effect.flatMap(Deferred.isDone(call.ended), (ended) => {
    const left = ended ? 0 : call.plan.cleanupGrace - (timeOn(call.clock) - settledAt)
    return left > 0 ? shielded(within(Deferred.await(call.ended), left)) : Effect.void
  })

/** What the caller of a settled call gets, once its work has ended or its grace has. */
export const deliver = (settlement: Settlement): Work =>
  Effect.flatMap(cleanup(settlement), (): Work => {
    const { verdict, worker } = settlement.entry
    const changes = worker?.changes ?? Effect.void
    if (verdict._tag === "Success") return Effect.as(changes, verdict.value)
    if (verdict._tag === "Failure") return Effect.andThen(changes, Effect.failCause(verdict.cause))
    return Effect.fail((settlement.outcome() as { readonly error: unknown }).error)
  })

/** The caller no longer wants the result. It still waits for the cleanup. */
export const leave = (engine: Engine, call: Call): Effect.Effect<void> =>
  Effect.andThen(
    commit(engine, (registry) => abandon(registry, call.id)),
    Effect.flatMap(Deferred.await(call.settled), cleanup)
  )

export const run = (engine: Engine, work: Work, options?: CallOptions): Work =>
  enter(engine, "run", work, options, (call, settled) =>
    Effect.matchCauseEffect(settled, {
      onSuccess: deliver,
      onFailure: (interruption) => Effect.andThen(leave(engine, call), Effect.failCause(interruption))
    })
  )
