import * as Record from "effect/Record"
import type { Call, Stopping } from "../call.js"
import { counter, gauge, histogram, type Instrument } from "../effect/metric.js"
import { isStop, type Refuser, type Verdict } from "../verdict.js"
import type { Sample } from "./sample.js"
import { MOST_OPERATIONS } from "./tally.js"

// The gauges move by differences, so that several services in one process add up.
const running = gauge("inflight_running", "Calls that have no outcome yet")
const stopping = gauge("inflight_stopping", "Settled calls whose work has not ended")

const bounds = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

const outcomes = { Success: "success", Failure: "failure", TimedOut: "timeout", Cancelled: "cancelled" }

type ByOutcome = Record<Verdict["_tag"], Instrument>

const calls: ByOutcome = Record.map(outcomes, (outcome) =>
  counter("inflight_calls_total", "Settled calls", { outcome })
)

const durations = (name: string, tags?: Record<string, string>): ByOutcome =>
  Record.map(outcomes, (outcome) =>
    histogram(name, "Time from the start of a call to its outcome", { ...tags, outcome }, bounds)
  )

const duration = durations("inflight_duration_seconds")

/** A counter for each value of a tag that has few. */
const countersBy = (tag: string, name: string, description: string): ((value: string) => Instrument) => {
  const counters = new Map<string, Instrument>()
  return (value) => {
    const found = counters.get(value) ?? counter(name, description, { [tag]: value })
    counters.set(value, found)
    return found
  }
}

const stopped = countersBy("reason", "inflight_stopped_total", "Calls that timed out or were cancelled")
const refused = countersBy("limit", "inflight_refused_total", "Calls that a limit, maxInFlight or a drain refused")

// An added limit is named after its incident, so each would make a series for good.
const tagOf = (by: Refuser): string => (typeof by === "string" ? by : by.added ? "added" : by.name)

export const started = ({ environment }: Call): void => running(1, environment)

export const settled = ({ call: { environment, startedAt }, settledAt, verdict }: Stopping): void => {
  running(-1, environment)
  calls[verdict._tag](1, environment)
  duration[verdict._tag]((settledAt - startedAt) / 1000, environment)
  if (!isStop(verdict)) return
  stopped(verdict.reason)(1, environment)
  // Work that always stops at once should show as 0, and not as a series that is missing.
  stopping(0, environment)
  if (verdict._tag === "Cancelled" && verdict.refusedBy) refused(tagOf(verdict.refusedBy))(1, environment)
}

/** The work of a settled call has not ended in the same step. */
export const lingers = ({ environment }: Call): void => stopping(1, environment)

export const ended = ({ environment }: Call): void => stopping(-1, environment)

const durationsOf = (operation: string): ByOutcome => durations("inflight_operation_duration_seconds", { operation })

/** One service's histograms for each operation. Effect 3 cannot remove a series, so the first operations keep theirs. */
export class OperationMetrics {
  private readonly known = new Map<string, ByOutcome>()
  private readonly other = durationsOf("(other)")

  note({ call, verdict }: Stopping, { elapsed, operation }: Sample): void {
    this.seriesOf(operation)[verdict._tag](elapsed / 1000, call.environment)
  }

  private seriesOf(operation: string | undefined): ByOutcome {
    if (operation === undefined) return this.other
    if (this.known.size < MOST_OPERATIONS && !this.known.has(operation))
      this.known.set(operation, durationsOf(operation))
    return this.known.get(operation) ?? this.other
  }
}
