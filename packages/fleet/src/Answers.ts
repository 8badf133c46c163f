import type * as Core from "@effect-inflight/core"
import * as Schema from "effect/Schema"

/** What each instance said, sorted by name, and which ones said nothing in time. */
export interface Answers<A> {
  readonly answers: ReadonlyArray<{ readonly instance: string; readonly value: A }>
  readonly unreachable: ReadonlyArray<string>
}

/** The schema of the `Answers` with a kind of value. */
export const Answers = <A>(value: Schema.Schema<A>): Schema.Schema<Answers<A>> =>
  Schema.Struct({
    answers: Schema.Array(Schema.Struct({ instance: Schema.String, value })),
    unreachable: Schema.Array(Schema.String)
  })

/** A `Transaction` as JSON. It holds neither the `request` nor the `details` of a cancel. */
export interface Summary {
  readonly id: number
  readonly parentId?: number | undefined
  readonly description?: string | undefined
  readonly labels: Readonly<Record<string, string>>
  /** ISO 8601, by the instance's clock. */
  readonly startedAt: string
  /** In milliseconds. */
  readonly elapsed: number
  /** In milliseconds; `null` without a deadline. */
  readonly remaining: number | null
  readonly state: "running" | "stopping" | "timedOut" | "cancelled"
  /** The `TimeoutReason` or `CancelReason` of a call that timed out or was cancelled. */
  readonly reason?: string | undefined
}

/** The schema of a `Summary`. */
export const Summary: Schema.Schema<Summary> = Schema.Struct({
  id: Schema.Int,
  parentId: Schema.optional(Schema.Int),
  description: Schema.optional(Schema.String),
  labels: Schema.Record({ key: Schema.String, value: Schema.String }),
  startedAt: Schema.String.annotations({ description: "ISO 8601" }),
  elapsed: Schema.Number.annotations({ description: "milliseconds" }),
  remaining: Schema.NullOr(Schema.Number).annotations({ description: "milliseconds; null without a deadline" }),
  state: Schema.Literal("running", "stopping", "timedOut", "cancelled"),
  reason: Schema.optional(Schema.String)
}).annotations({ identifier: "Summary" })

/** One instance's running and stopping calls that match a filter: how many, and the oldest of them. */
export interface Listing {
  readonly total: number
  readonly transactions: ReadonlyArray<Summary>
}

/** The schema of a `Listing`. */
export const Listing: Schema.Schema<Listing> = Schema.Struct({
  total: Schema.Int,
  transactions: Schema.Array(Summary)
}).annotations({ identifier: "Listing" })

/** One instance's counts. */
export type Stats = Core.Stats

/** The schema of `Stats`. */
export const Stats: Schema.Schema<Stats> = Schema.Struct({
  running: Schema.Int,
  stopping: Schema.Int,
  succeeded: Schema.Int,
  failed: Schema.Int,
  timedOut: Schema.Int,
  cancelled: Schema.Int
}).annotations({ identifier: "Stats" })
