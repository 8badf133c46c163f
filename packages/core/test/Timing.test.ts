import { Timing } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { FastCheck as fc } from "effect"
import { Timings } from "../src/internal/observe/timings.js"
import { inMillis } from "./harness.js"

/** The timings of one member whose calls took these times. */
const timingsOf = (times: Array<number>, operation = "load", timeout = Infinity) => {
  const timings = new Timings(0)
  for (const elapsed of times) timings.note({ operation, ending: "succeeded", elapsed, timeout, settledAt: 0 })
  return timings.list("minute", 10_000)
}

// Whole microseconds from none to a month, with each order of magnitude as likely as any other.
const time = fc.integer({ min: -500, max: 12_400 }).map((power) => Math.floor(10 ** (power / 1000)) / 1000)
const times = fc.array(time, { minLength: 1, maxLength: 300, size: "max" })

describe("percentiles", () => {
  it("are within 5% of the exact ones, and the longest time is exact", () =>
    fc.assert(
      fc.property(times, (times) => {
        const timing = inMillis(timingsOf(times)[0])
        const sorted = [...times].sort((a, b) => a - b)
        for (const percent of [50, 95, 99]) {
          const exact = sorted.find((_, index) => (index + 1) * 100 >= percent * sorted.length)!
          expect(Math.abs(timing[`p${percent}`] - exact)).toBeLessThanOrEqual(exact * 0.05)
          expect(timing[`p${percent}`]).toBeLessThanOrEqual(timing.max)
        }
        expect(timing.max).toBeCloseTo(sorted.at(-1)!, 4)
      })
    ))

  it("come from buckets on a fixed scale, which replicas of other releases share", () => {
    const bucketOf = (millis) => timingsOf([millis])[0].buckets.first
    expect([0, 0.001, 1, 1000, 1e30].map(bucketOf)).toEqual([0, 1, 73, 145, 399])
    expect(timingsOf([1.3, 1, 1])[0].buckets).toEqual({ first: 73, counts: [2, 0, 0, 1] })
  })
})

describe("Timing.merge", () => {
  it("gives exactly what one service would have counted", () =>
    fc.assert(
      fc.property(fc.array(times, { minLength: 1, maxLength: 5 }), (members) => {
        const [whole] = timingsOf(members.flat())
        expect(Timing.merge(members.flatMap((times) => timingsOf(times)))).toEqual([
          { ...whole, perSecond: expect.closeTo(whole.perSecond) }
        ])
      })
    ))

  it("keeps operations apart, puts the largest total first, and takes the shortest timeout", () => {
    const rows = [timingsOf([1], "a", 500), timingsOf([9], "b"), timingsOf([2], "a", 200), timingsOf([3], "a")]
    expect(Timing.merge(rows.flat()).map(inMillis)).toMatchObject([
      { operation: "b", total: 9, timeout: undefined },
      { operation: "a", total: 6, timeout: 200 }
    ])
    expect(Timing.merge([])).toEqual([])
  })

  it("keeps the 200 largest operations, and adds the rest to the shared row", () => {
    const rows = Array.from({ length: 203 }, (_, n) => timingsOf([n + 1], `op ${n}`, 500)[0])
    const merged = Timing.merge([...rows, { ...rows[9], operation: undefined }]).map(inMillis)
    expect(merged).toHaveLength(201)
    expect(merged.filter(({ operation }) => operation === undefined)).toMatchObject([
      { succeeded: 4, total: 1 + 2 + 3 + 10, timeout: undefined }
    ])
  })

  it("stays small when a member names a bucket beyond the scale", () => {
    const [row] = timingsOf([1])
    const [merged] = Timing.merge([-1e9, 1e9].map((first) => ({ ...row, buckets: { first, counts: [1] } })))
    expect(merged.buckets).toEqual({ first: 0, counts: [1, ...Array(398).fill(0), 1] })
  })
})
