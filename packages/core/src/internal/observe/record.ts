/**
 * Tells every observer of a call's start and of its outcome. Some run the user's code, such as a tracer, and a throw
 * there must not keep the call from ending.
 */
import * as Cause from "effect/Cause"
import { type Call, type Running, type Settlement, type Stopping, textOf } from "../call.js"
import { fork } from "../effect/environment.js"
import type { Engine } from "../engine.js"
import { logDefect } from "./logs.js"
import * as metrics from "./metrics.js"
import { sampleOf } from "./sample.js"
import { Settled, snapshot } from "./snapshot.js"
import { endSpan } from "./spans.js"

const guarded = (call: Call, observe: () => unknown): void => {
  try {
    observe()
  } catch (defect) {
    fork(call.environment, logDefect(call, "An observer of a call failed", Cause.die(defect)))
  }
}

export const recordStart = ({ events, signals }: Engine, entry: Running): void => {
  const { call } = entry
  const { signal } = call.plan
  guarded(call, () => metrics.started(call))
  guarded(call, () => events.publish(() => ({ _tag: "Started", transaction: snapshot(entry, call.startedAt) })))
  if (signal !== undefined) guarded(call, () => signals.watch(signal, call.id))
}

const recordTime = ({ operationMetrics, settings, timings }: Engine, entry: Stopping): void => {
  if (!settings.timings && operationMetrics === undefined) return
  const sample = sampleOf(entry)
  if (settings.timings) timings.note(sample)
  operationMetrics?.note(entry, sample)
}

export const recordOutcome = (engine: Engine, entry: Stopping): Settlement => {
  const { events, recent, signals } = engine
  const { call } = entry
  const { plan, span } = call
  const { signal } = plan
  const settlement = new Settled(entry)
  if (signal !== undefined) guarded(call, () => signals.unwatch(signal, call.id))
  // Everywhere else a fault of these functions is passed over, so it is logged here, once.
  guarded(call, () => [textOf("operation", plan.operation), textOf("describe", plan.describe), plan.guessed?.()])
  guarded(call, () => metrics.settled(entry))
  guarded(call, () => recordTime(engine, entry))
  guarded(call, () => recent.note(settlement))
  guarded(call, () => events.publish(() => ({ _tag: "Settled", outcome: settlement.outcome() })))
  if (span !== undefined) guarded(call, () => endSpan(span, settlement))
  return settlement
}
