import * as Effect from "effect/Effect"
import type * as Tracer from "effect/Tracer"
import { Outcome } from "../Outcome.js"
import type { Call } from "./call.js"
import type { Plan } from "./settings.js"

export const makeSpan = (plan: Plan): Effect.Effect<Tracer.Span> =>
  Effect.makeSpan(plan.options.description ?? "transaction", { captureStackTrace: false })

/** A span ends with the outcome, not with the work. */
export const endSpan = (span: Tracer.Span, call: Call): void => {
  const { outcome } = call
  span.attribute("inflight.id", call.id)
  span.attribute("inflight.outcome", outcome._tag)
  if ("error" in outcome) span.attribute("inflight.reason", outcome.error.reason)
  for (const [key, value] of Object.entries(call.labels)) span.attribute(`inflight.label.${key}`, value)
  span.end(call.clock.unsafeCurrentTimeNanos(), Outcome.toExit(outcome))
}
