import type { Duration } from "effect/Duration"

/** How far back timings reach. A window moves in steps, so it covers 60 to 70 seconds, or 60 to 65 minutes. */
export type TimingWindow = "minute" | "hour"

/** How the calls of one operation ended within a window, and how long they took. Refused calls have no time. */
export interface Timing {
  /** `undefined` in the row that is shared by calls without an explicit operation, and by those past the 200 rows. */
  readonly operation: string | undefined
  readonly succeeded: number
  readonly failed: number
  readonly timedOut: number
  /** Without the refused calls. */
  readonly cancelled: number
  /** By a limit, `maxInFlight` or a drain. */
  readonly refused: number
  /** All of these calls, over the time that the window covers. */
  readonly perSecond: number
  readonly total: Duration
  /** Each percentile is within 5% of the exact one. */
  readonly p50: Duration
  readonly p95: Duration
  readonly p99: Duration
  readonly max: Duration
  /** The latest timeout that such a call had of its own or from the layer. A budget or a parent's deadline is none. */
  readonly timeout: Duration | undefined
  /**
   * The counts behind the percentiles, as plain JSON: `counts[i]` calls fell in bucket `first + i`. Bucket 0 is below a
   * microsecond, and bucket `n` reaches from 1.1ⁿ⁻¹ to 1.1ⁿ microseconds. The last is 399.
   */
  readonly buckets: { readonly first: number; readonly counts: ReadonlyArray<number> }
}
