/**
 * Times, counted in buckets whose bounds grow by a tenth. Replicas send each other these counts and add them up, so the
 * scale can never change.
 */
import type { Timing } from "../../model/Timing.js"

const GROWTH = 1.1
const LAST = 399

const bucketOf = (micros: number): number => (micros < 1 ? 0 : 1 + Math.floor(Math.log(micros) / Math.log(GROWTH)))

/** The time whose error is the same towards both ends of the bucket: a little under 5%. */
const middleOf = (bucket: number): number => (bucket === 0 ? 0 : (2 * GROWTH ** bucket) / (1 + GROWTH))

/** Holds the counts from the lowest bucket in use to the highest. */
export class Buckets {
  first = 0
  readonly counts: Array<number> = []

  count(micros: number): void {
    this.raise(bucketOf(micros), 1)
  }

  add({ counts, first }: Timing["buckets"]): void {
    counts.forEach((count, index) => this.raise(first + index, count))
  }

  /** The least time that this percentage of the calls did not exceed, in microseconds. */
  percentile(percent: number): number {
    const calls = this.counts.reduce((sum, count) => sum + count, 0)
    let left = Math.ceil((calls * percent) / 100)
    return calls === 0 ? 0 : middleOf(this.first + this.counts.findIndex((count) => (left -= count) <= 0))
  }

  private raise(anyBucket: number, count: number): void {
    const bucket = Math.min(Math.max(anyBucket, 0), LAST)
    if (this.counts.length === 0) this.first = bucket
    for (; this.first > bucket; this.first--) this.counts.unshift(0)
    while (this.first + this.counts.length <= bucket) this.counts.push(0)
    this.counts[bucket - this.first] = (this.counts[bucket - this.first] ?? 0) + count
  }
}
