/**
 * What follows once the registry has given a call its verdict: record it, interrupt the work, wake those who wait, and
 * take the call out of the registry when its work has ended.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import type { Call, Settlement, Stopping } from "./call.js"
import { currentFiber, fibersKeepAsyncContext, interrupt, runNow } from "./effect/fiber.js"
import type { Engine } from "./engine.js"
import { beginGrace } from "./grace.js"
import * as metrics from "./observe/metrics.js"
import { recordOutcome } from "./observe/record.js"
import { startHandler } from "./outcomeHandler.js"
import type { Registry } from "./registry/registry.js"
import { type Change, remove } from "./registry/settle.js"
import { isStop } from "./verdict.js"
import { countingDepth, isStackDeep, withBoundedStack } from "./workarounds/stackDepth.js"

/** Changes the registry and announces that. No other fiber runs in between. */
export const changeRegistry = (
  engine: Engine,
  change: (registry: Registry) => [Change, Registry],
  here?: Call
): Effect.Effect<Change> =>
  Effect.uninterruptible(
    Effect.flatMap(Ref.modify(engine.registry, change), (changed) => {
      announce(engine, changed, here)
      return Effect.succeed(changed)
    })
  )

/**
 * A call winds down in its own async context. `here` is the call, if any, whose own fiber or timer made the change, and
 * which is therefore there already. For the others only the interruption may go ahead.
 */
export const announce = (engine: Engine, { removed = false, retimed, settled }: Change, here?: Call): void => {
  for (const settlement of settled.map((entry) => recordOutcome(engine, entry))) {
    const { entry } = settlement
    if (entry.call === here && !isStackDeep()) countingDepth(() => windDown(engine, settlement, removed))
    else {
      if (canInterruptFromOutside(entry)) withBoundedStack(() => interruptWork(entry))
      windDownInOwnContext(engine, settlement, removed)
    }
  }
  for (const call of retimed) call.asyncContext.run(() => engine.restartDeadline(call))
}

export const windDownInOwnContext = (engine: Engine, settlement: Settlement, removed: boolean = false): void =>
  settlement.entry.call.asyncContext.run(() => withBoundedStack(() => windDown(engine, settlement, removed)))

/** Whether its finalizers would run in their own async context all the same. */
const canInterruptFromOutside = ({ worker }: Stopping): boolean =>
  fibersKeepAsyncContext || worker?.fiber === currentFiber()

const interruptWork = ({ verdict, worker }: Stopping): void => {
  if (worker === undefined || worker.isInterrupted || !isStop(verdict)) return
  worker.isInterrupted = true
  interrupt(worker.fiber)
}

/** `removed` says that the change which settled the call also took it out of the registry. */
const windDown = (engine: Engine, settlement: Settlement, removed: boolean): void => {
  const { entry } = settlement
  const { call, worker } = entry
  let lingers = false
  const end = (): void => {
    if (!removed) runNow(Ref.update(engine.registry, (it) => remove(it, call.id)))
    if (lingers) metrics.ended(call)
    call.openSpans?.close()
    call.hasEnded = true
    wakeWaiters(engine, settlement)
  }
  if (call.plan.onOutcome !== undefined) startHandler(engine, settlement)
  if (removed || worker === undefined) return end()
  worker.fiber.addObserver(() => withBoundedStack(end))
  interruptWork(entry)
  if (call.hasEnded) return
  // Most work ends in its next step, and a caller that is woken by that needs no timer for the grace.
  call.asyncContext.run(() => {
    if (call.hasEnded) return
    lingers = true
    metrics.lingers(call)
    beginGrace(engine, entry)
    withBoundedStack(() => wakeWaiters(engine, settlement))
  })
}

/** The caller, the timers and a drain. For work that lingers this is done twice: now, and at its end. */
const wakeWaiters = ({ progress }: Engine, settlement: Settlement): void => {
  const { call } = settlement.entry
  call.settlement = settlement
  call.changed.wake()
  call.heartbeat.wake()
  progress.wake()
}
