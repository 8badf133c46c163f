import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Entry, Stopping } from "./call.js"
import { awaitsNextTurn, yieldNow } from "./effect/fiber.js"
import type { Engine } from "./engine.js"
import { recordOutcome } from "./observe/record.js"
import { type Registry, select } from "./registry/registry.js"
import { settle } from "./registry/settle.js"
import { windDownInOwnContext } from "./stopping.js"
import { nextTurn } from "./time.js"
import type { Stop } from "./verdict.js"

/** Which calls to cancel. */
export type Selection = (registry: Registry) => ReadonlyArray<number>

export const matching =
  (matches: (entry: Entry) => boolean): Selection =>
  (registry) =>
    select(registry, matches).map(({ call }) => call.id)

export const everyCall: Selection = matching(() => true)

/**
 * Settles the selected calls, with their whole trees, and lets the finalizers that do not wait run. All are interrupted
 * in this turn of the event loop: in a later one, work that was told that it is cancelled could still commit.
 */
export const cancel = (engine: Engine, verdict: Stop, selection: Selection): Effect.Effect<ReadonlyArray<Stopping>> => {
  const decide = Ref.modify(engine.registry, (it) => settle(it, selection(it), verdict, "whole"))
  const stop = Effect.flatMap(decide, ({ settled }) => {
    // The canceller may serve another request, in which workerd lets no finalizer touch the connections of this one.
    for (const settlement of settled.map((entry) => recordOutcome(engine, entry))) {
      windDownInOwnContext(engine, settlement)
    }
    return Effect.succeed(settled)
  })
  return Effect.tap(Effect.uninterruptible(stop), (settled) =>
    settled.length === 0 ? Effect.void : Effect.flatMap(yieldNow, () => letFinalizersRun(settled, MOST_TURNS))
  )
}

/** A finalizer that never waits may also never end. */
const MOST_TURNS = 100

const letFinalizersRun = (settled: ReadonlyArray<Stopping>, turns: number): Effect.Effect<void> =>
  settled.every(({ call }) => call.hasEnded) || turns === 0
    ? Effect.void
    : Effect.flatMap(nextTurn, () => letFinalizersRun(settled.filter(isUnwinding), turns - 1))

const isUnwinding = ({ worker }: Stopping): boolean => worker !== undefined && awaitsNextTurn(worker.fiber)
