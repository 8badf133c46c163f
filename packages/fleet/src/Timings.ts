import type { Timing } from "@effect-inflight/core"
import { annotate, type Codec } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"
import type { Gaps } from "./Answers.js"
import { gaps, Millis } from "./internal/fields.js"
import { JsonNumber } from "./internal/jsonSchema.js"

/** A `Timing` as JSON. Its times are in milliseconds, with fractions. */
export interface TimingSummary extends Pick<
  Timing,
  "succeeded" | "failed" | "timedOut" | "cancelled" | "refused" | "perSecond" | "buckets"
> {
  /** Absent from the row of the calls that have no row of their own. */
  readonly operation?: string | undefined
  readonly total: number
  readonly p50: number
  readonly p95: number
  readonly p99: number
  readonly max: number
  /** The shortest that any instance gives the operation. */
  readonly timeout?: number | undefined
}

/** The schema of a `TimingSummary`. */
export const TimingSummary: Codec<TimingSummary> = annotate<TimingSummary>(
  Schema.Struct({
    operation: Schema.optional(Schema.String),
    succeeded: Schema.Int,
    failed: Schema.Int,
    timedOut: Schema.Int,
    cancelled: Schema.Int,
    refused: Schema.Int,
    perSecond: JsonNumber,
    total: Millis,
    p50: Millis,
    p95: Millis,
    p99: Millis,
    max: Millis,
    timeout: Schema.optional(Millis),
    buckets: Schema.Struct({ first: Schema.Int, counts: Schema.Array(Schema.Int) })
  }),
  { identifier: "TimingSummary" }
)

/** The timings of the instances that answered, added up, by total time, largest first. */
export interface Timings extends Gaps {
  readonly timings: ReadonlyArray<TimingSummary>
  /** How many rows did not fit in the instances' answers. Their calls count in the row without an operation. */
  readonly omitted?: number | undefined
}

/** The schema of `Timings`. */
export const Timings: Codec<Timings> = annotate<Timings>(
  Schema.Struct({ timings: Schema.Array(TimingSummary), omitted: Schema.optional(Schema.Int), ...gaps }),
  { identifier: "Timings" }
)
