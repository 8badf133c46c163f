import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"
import * as MetricLabel from "effect/MetricLabel"
import type { Verdict } from "./call.js"

const running = Metric.gauge("inflight_running", { description: "Calls that have no outcome yet" })
const stopping = Metric.gauge("inflight_stopping", { description: "Settled calls whose work has not ended" })
const total = Metric.counter("inflight_calls_total", { description: "Settled calls", incremental: true })
const duration = Metric.histogram(
  "inflight_duration_seconds",
  MetricBoundaries.fromIterable([0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300]),
  "Time from the start of a call to its outcome"
)

// Effect caches a metric's state by the identity of its array of tags, so these are made once.
const untagged: ReadonlyArray<MetricLabel.MetricLabel> = []
const byOutcome: Record<Verdict["_tag"], ReadonlyArray<MetricLabel.MetricLabel>> = {
  Success: [MetricLabel.make("outcome", "success")],
  Failure: [MetricLabel.make("outcome", "failure")],
  TimedOut: [MetricLabel.make("outcome", "timeout")],
  Cancelled: [MetricLabel.make("outcome", "cancelled")]
}

// The gauges move by differences, so that several services in one process add up.
export const addRunning = (change: number): void => running.unsafeModify(change, untagged)

export const addStopping = (change: number): void => stopping.unsafeModify(change, untagged)

export const recordOutcome = (outcome: Verdict["_tag"], millis: number): void => {
  total.unsafeUpdate(1, byOutcome[outcome])
  duration.unsafeUpdate(millis / 1000, byOutcome[outcome])
}
