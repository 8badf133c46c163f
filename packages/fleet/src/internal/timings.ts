/**
 * Timings as JSON of a bounded size, and their sum over a fleet. Core does the adding.
 */
import { Timing } from "@effect-inflight/core"
import * as Duration from "effect/Duration"
import type { Answers } from "../Answers.js"
import type { Timings, TimingSummary } from "../Timings.js"
import { partial, type Reply, takeFitting } from "./reply.js"
import { KiB } from "./sizes.js"

/** The shared row is no larger than this with every bucket in use. */
const SHARED_ROW_BYTES = 8 * KiB

const convertTimes = <A, B>(
  { max, p50, p95, p99, total }: Readonly<Record<"total" | "p50" | "p95" | "p99" | "max", A>>,
  convert: (time: A) => B
) => ({ total: convert(total), p50: convert(p50), p95: convert(p95), p99: convert(p99), max: convert(max) })

const summarize = ({ operation, timeout, ...timing }: Timing): TimingSummary => ({
  ...(operation !== undefined && { operation }),
  ...timing,
  ...convertTimes(timing, Duration.toMillis),
  ...(timeout !== undefined && { timeout: Duration.toMillis(timeout) })
})

const revive = ({ operation, timeout, ...summary }: TimingSummary): Timing => ({
  operation,
  ...summary,
  ...convertTimes(summary, Duration.millis),
  timeout: timeout === undefined ? undefined : Duration.millis(timeout)
})

/** The smallest rows that do not fit are added to the shared one, so that every call still counts. */
export const fitTimings = (timings: ReadonlyArray<Timing>, bytes: number): Reply<ReadonlyArray<TimingSummary>> => {
  const named = timings.filter(({ operation }) => operation !== undefined)
  const kept = takeFitting(named, summarize, bytes - SHARED_ROW_BYTES)
  const rest = [...timings.filter(({ operation }) => operation === undefined), ...named.slice(kept.length)]
  const shared = Timing.merge(rest.map((timing) => ({ ...timing, operation: undefined })))
  return partial([...kept, ...shared.map(summarize)], named.length - kept.length)
}

export const sumTimings = ({ answers, ...gaps }: Answers<ReadonlyArray<TimingSummary>>): Timings => {
  const timings = Timing.merge(answers.flatMap(({ value }) => value.map(revive))).map(summarize)
  const omitted = answers.reduce((sum, answer) => sum + (answer.omitted ?? 0), 0)
  return { timings, ...(omitted > 0 && { omitted }), ...gaps }
}
