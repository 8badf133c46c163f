import type { TimingSummary } from "@effect-inflight/fleet"
import { conditionNames, conditionsOf, type Filter } from "./filter.js"

/** A p99 is near its timeout from this share of it. */
export const NEAR = 0.8

/** The share of its timeout that an operation's p99 takes, or 0 without one. */
const shareOfTimeout = ({ p99, timeout }: TimingSummary): number => (timeout ? p99 / timeout : 0)

export const isNearTimeout = (timing: TimingSummary): boolean => shareOfTimeout(timing) >= NEAR

/** Refused calls have no times. */
export const hasTimes = ({ cancelled, failed, succeeded, timedOut }: TimingSummary): boolean =>
  succeeded + failed + timedOut + cancelled > 0

/** Only its operation is kept of a call that has ended, so a description is looked for there. */
export const matchesFilter = ({ operation = "" }: TimingSummary, filter: Filter): boolean =>
  (filter.operation === "" || operation === filter.operation) &&
  operation.toLowerCase().includes(filter.description.trim().toLowerCase())

/** The names of the conditions that timings know nothing of. */
export const idleConditions = (filter: Filter): Array<string> =>
  conditionsOf(filter)
    .filter(([key]) => !["instance", "operation", "description", "ignoreCase"].includes(key))
    .map(([key]) => conditionNames[key])

export const sortNames = {
  total: "Total time",
  near: "Nearness to timeout",
  operation: "Operation",
  perSecond: "Per second",
  succeeded: "Succeeded",
  failed: "Failed",
  timedOut: "Timed out",
  cancelled: "Cancelled",
  refused: "Refused",
  p50: "p50",
  p99: "p99",
  max: "Longest",
  timeout: "Timeout"
} as const

export type Sort = keyof typeof sortNames

/** Names go from A to Z, with the shared row last, and figures from the largest down. */
export const sortTimings = (timings: ReadonlyArray<TimingSummary>, sort: Sort): Array<TimingSummary> =>
  [...timings].sort((a, b) => {
    if (sort === "near") return shareOfTimeout(b) - shareOfTimeout(a)
    if (sort !== "operation") return (b[sort] ?? 0) - (a[sort] ?? 0)
    if (a.operation === undefined || b.operation === undefined) return a.operation === undefined ? 1 : -1
    return a.operation.localeCompare(b.operation, "en")
  })
