import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { isSynchronous, withCaller } from "../effect/fiber.js"
import type { Entry, Stopping } from "../state/call.js"
import { find, type Registry, select } from "../state/registry.js"
import { settle } from "../state/settle.js"
import type { Stop } from "../state/verdict.js"
import { letInterruptionsArrive } from "../time.js"
import { announce } from "./announce.js"
import type { Engine } from "./engine.js"

export type Pick = (registry: Registry) => ReadonlyArray<number>

export const matching =
  (matches: (entry: Entry) => boolean): Pick =>
  (registry) =>
    select(registry, matches).map(({ call }) => call.id)

export const everyCall: Pick = matching(() => true)

/** Settles the calls that `pick` names, with their whole trees, and lets the finalizers that do not wait run. */
export const cancel = (engine: Engine, verdict: Stop, pick: Pick): Effect.Effect<ReadonlyArray<Stopping>> =>
  withCaller((canceller) => {
    const decide = Ref.modify(engine.registry, (it) => settle(it, pick(it), verdict, "whole"))
    const reach = Effect.flatMap(decide, (change) => {
      // Each call goes on in its own caller's context, and not in the canceller's.
      if (isSynchronous(canceller)) announce(engine, change)
      else for (const it of change.settled) it.call.home(() => announce(engine, { settled: [it], stale: [] }))
      return Effect.succeed(change.settled)
    })
    return Effect.tap(Effect.uninterruptible(reach), (settled) => {
      const ended = Effect.map(Ref.get(engine.registry), (it) => settled.every(({ call }) => !find(it, call.id)))
      return settled.length === 0 ? Effect.void : letInterruptionsArrive(ended)
    })
  })
