/**
 * The sums behind a `Timing`. Times are whole microseconds, so that they add up exactly.
 */
import * as Duration from "effect/Duration"
import type { Timing } from "../../model/Timing.js"
import { Buckets } from "./buckets.js"

/** The most operations that have a row of their own. */
export const MOST_OPERATIONS = 200

const endings = ["succeeded", "failed", "timedOut", "cancelled", "refused"] as const

export type Ending = (typeof endings)[number]

const toMicros = (millis: number): number => Math.max(Math.round(millis * 1000), 0)

const toDuration = (micros: number): Duration.Duration => Duration.millis(micros / 1000)

export class Tally {
  private readonly calls = { succeeded: 0, failed: 0, timedOut: 0, cancelled: 0, refused: 0 }
  private readonly buckets = new Buckets()
  private total = 0
  private max = 0

  get size(): number {
    return endings.reduce((sum, ending) => sum + this.calls[ending], 0)
  }

  count(ending: Ending, millis: number): void {
    this.calls[ending]++
    if (ending === "refused") return
    const micros = toMicros(millis)
    this.buckets.count(micros)
    this.total += micros
    this.max = Math.max(this.max, micros)
  }

  add({ buckets, calls, max, total }: Tally): void {
    this.increase(calls, buckets, total, max)
  }

  addTiming(timing: Timing): void {
    const [total, max] = [Duration.toMillis(timing.total), Duration.toMillis(timing.max)]
    this.increase(timing, timing.buckets, toMicros(total), toMicros(max))
  }

  toTiming({ operation, perSecond, timeout }: Pick<Timing, "operation" | "perSecond" | "timeout">): Timing {
    const { buckets, max } = this
    const percentile = (percent: number): Duration.Duration => toDuration(Math.min(buckets.percentile(percent), max))
    return {
      operation,
      ...this.calls,
      perSecond,
      total: toDuration(this.total),
      p50: percentile(50),
      p95: percentile(95),
      p99: percentile(99),
      max: toDuration(max),
      // The calls of the shared row have nothing in common.
      timeout: operation === undefined ? undefined : timeout,
      buckets: { first: buckets.first, counts: [...buckets.counts] }
    }
  }

  private increase(calls: Pick<Timing, Ending>, buckets: Timing["buckets"], total: number, max: number): void {
    for (const ending of endings) this.calls[ending] += calls[ending]
    this.buckets.add(buckets)
    this.total += total
    this.max = Math.max(this.max, max)
  }
}

export const largestFirst = (a: Timing, b: Timing): number => Duration.toMillis(b.total) - Duration.toMillis(a.total)

const sum = (operation: Timing["operation"], timings: ReadonlyArray<Timing>): Timing => {
  const tally = new Tally()
  let perSecond = 0
  let timeout: Timing["timeout"]
  for (const timing of timings) {
    tally.addTiming(timing)
    perSecond += timing.perSecond
    if (timing.timeout !== undefined) timeout = Duration.min(timing.timeout, timeout ?? Duration.infinity)
  }
  return tally.toTiming({ operation, perSecond, timeout })
}

export const merge = (timings: Iterable<Timing>): ReadonlyArray<Timing> => {
  const byOperation = new Map<Timing["operation"], Array<Timing>>()
  for (const timing of timings) {
    const rows = byOperation.get(timing.operation) ?? []
    rows.push(timing)
    byOperation.set(timing.operation, rows)
  }
  const unnamed = byOperation.get(undefined) ?? []
  byOperation.delete(undefined)
  const merged = Array.from(byOperation, ([operation, rows]) => sum(operation, rows)).sort(largestFirst)
  const shared = [...unnamed, ...merged.splice(MOST_OPERATIONS)]
  if (shared.length > 0) merged.push(sum(undefined, shared))
  return merged.sort(largestFirst)
}
