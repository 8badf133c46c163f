/**
 * What timings and metrics take from a settled call. Times are milliseconds.
 */
import { ask, type Stopping, textOf } from "../call.js"
import type { Verdict } from "../verdict.js"
import type { Ending } from "./tally.js"

const LONGEST_OPERATION = 500

export interface Sample {
  /** `undefined` for a call that gets no row or series of its own. */
  readonly operation: string | undefined
  readonly ending: Ending
  readonly elapsed: number
  /** `Infinity` when it had none of its own. */
  readonly timeout: number
  readonly settledAt: number
}

const endings = { Success: "succeeded", Failure: "failed", TimedOut: "timedOut", Cancelled: "cancelled" } as const

const endingOf = (verdict: Verdict): Ending =>
  verdict._tag === "Cancelled" && verdict.refusedBy !== undefined ? "refused" : endings[verdict._tag]

/** Descriptions and guesses hold ids and a scanner's paths, which would use up the rows. */
const explicitOperationOf = ({ call: { plan }, operation }: Stopping): string | undefined => {
  const text = operation ?? ask(() => (plan.guessed?.() ? undefined : textOf("operation", plan.operation)))
  return text !== undefined && text.length <= LONGEST_OPERATION ? text : undefined
}

/** A child gets the layer's default only under a parent that has no deadline, and its own timer then shows that. */
const timeoutOf = ({ askedTimeout, call: { plan }, ownTimeout, parentId }: Stopping): number =>
  askedTimeout ?? (parentId === undefined || ownTimeout === plan.defaultTimeout ? plan.defaultTimeout : Infinity)

export const sampleOf = (entry: Stopping): Sample => ({
  operation: explicitOperationOf(entry),
  ending: endingOf(entry.verdict),
  elapsed: entry.settledAt - entry.call.startedAt,
  timeout: timeoutOf(entry),
  settledAt: entry.settledAt
})
