import { counter, gauge, histogram, type Instrument } from "../effect/metric.js"
import type { Call, Stopping } from "../call.js"

// The gauges move by differences, so that several services in one process add up.
const running = gauge("inflight_running", "Calls that have no outcome yet")
const stopping = gauge("inflight_stopping", "Settled calls whose work has not ended")

const bounds = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]

const of = (outcome: string): Record<"total" | "duration", Instrument> => ({
  total: counter("inflight_calls_total", "Settled calls", outcome),
  duration: histogram("inflight_duration_seconds", "Time from the start of a call to its outcome", outcome, bounds)
})

const outcomes = { Success: of("success"), Failure: of("failure"), TimedOut: of("timeout"), Cancelled: of("cancelled") }

export const started = ({ environment }: Call): void => running(1, environment)

export const settled = ({ call: { environment, startedAt }, settledAt, verdict }: Stopping): void => {
  running(-1, environment)
  outcomes[verdict._tag].total(1, environment)
  outcomes[verdict._tag].duration((settledAt - startedAt) / 1000, environment)
}

/** The work of a settled call has not ended in the same step. */
export const lingers = ({ environment }: Call): void => stopping(1, environment)

export const ended = ({ environment }: Call): void => stopping(-1, environment)
