/**
 * What follows once a call has its verdict: tell the observers, interrupt the work, release those who wait, and take
 * the call out of the registry when its work has ended.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { interrupt, runNow } from "../effect/fiber.js"
import * as metrics from "../observe/metrics.js"
import { Settled } from "../observe/snapshot.js"
import { endSpan } from "../observe/spans.js"
import { shallow } from "../stack.js"
import type { Settlement, Stopping } from "../state/call.js"
import { type Registry, replace } from "../state/registry.js"
import type { Change } from "../state/settle.js"
import { isStop } from "../state/verdict.js"
import type { Engine } from "./engine.js"
import { startHandler } from "./handler.js"

const notify = (engine: Engine, entry: Stopping): Settlement => {
  const { id, plan, span } = entry.call
  const settlement = new Settled(entry)
  if (plan.signal !== undefined) engine.signals.unwatch(plan.signal, id)
  metrics.settled(entry)
  engine.recent.note(settlement)
  engine.events.publish(() => ({ _tag: "Settled", outcome: settlement.outcome() }))
  if (span !== undefined) endSpan(span, settlement)
  if (plan.onOutcome !== undefined) startHandler(engine, settlement)
  return settlement
}

const release = ({ progress }: Engine, settlement: Settlement): void => {
  const { call } = settlement.entry
  call.settled.complete(settlement)
  call.heartbeat.beat()
  progress.beat()
}

/** The call has left the registry. */
const end = (engine: Engine, settlement: Settlement): void => {
  const { call } = settlement.entry
  call.openSpans?.close()
  call.ended.beat()
  release(engine, settlement)
}

/** Stops the work, if it has not stopped by itself, and takes the call out of the registry when that has ended. */
const windDown = (engine: Engine, settlement: Settlement): void => {
  const { entry } = settlement
  const { call, verdict, worker } = entry
  let lingers = false
  const linger = (): void => {
    if (call.ended.hasBeaten) return
    lingers = true
    metrics.lingers(call)
    release(engine, settlement)
  }
  const remove = (): void => {
    runNow(Ref.update(engine.registry, (it) => replace(it, entry, undefined)))
    if (lingers) metrics.ended(call)
    end(engine, settlement)
  }
  if (worker === undefined) return remove()
  worker.fiber.addObserver(() => shallow(remove))
  // After a result the work's fibers may well end in this same step, and a caller that resumes then need not wait.
  if (!isStop(verdict)) return call.home(linger)
  interrupt(worker.fiber)
  linger()
}

export const announce = (engine: Engine, { gone, settled, stale }: Change): void =>
  shallow(() => {
    for (const settlement of settled.map((entry) => notify(engine, entry))) {
      if (settlement.entry === gone) end(engine, settlement)
      else windDown(engine, settlement)
    }
    for (const call of stale) call.settled.beat()
  })

/** Changes the registry, and announces what that settled. No other fiber runs in between. */
export const commit = (engine: Engine, change: (registry: Registry) => [Change, Registry]): Effect.Effect<void> =>
  Effect.uninterruptible(
    Effect.flatMap(Ref.modify(engine.registry, change), (changed) => {
      announce(engine, changed)
      return Effect.void
    })
  )
