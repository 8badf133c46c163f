import * as Effect from "effect/Effect"
import type { Span } from "effect/Tracer"
import { Outcome } from "../../Outcome.js"
import { dateNanos } from "../effect/time.js"
import type { Plan } from "../input/settings.js"
import { plannedOperationOf, type Settlement } from "../call.js"

export const makeSpan = (plan: Plan): Effect.Effect<Span> => Effect.makeSpan(plannedOperationOf(plan) ?? "transaction")

/** A span ends with the outcome, not with the work. */
export const endSpan = (span: Span, settlement: Settlement): void => {
  const [{ call, labels }, outcome] = [settlement.entry, settlement.outcome()]
  span.attribute("inflight.id", call.id)
  span.attribute("inflight.outcome", outcome._tag)
  if ("error" in outcome) span.attribute("inflight.reason", outcome.error.reason)
  for (const [key, value] of Object.entries(labels)) span.attribute(`inflight.label.${key}`, value)
  span.end(dateNanos(call.clock), Outcome.toExit(outcome))
}
