import type * as Core from "@effect-inflight/core"
import { annotate, type Codec, oneOf } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"
import { gaps, Mark, Millis } from "./internal/fields.js"
import { JsonNumber, Labels } from "./internal/jsonSchema.js"

/** Which instances are missing from a result. */
export interface Gaps {
  /** The instances that said nothing in time. They may still have acted. */
  readonly unreachable: ReadonlyArray<string>
  /** The instances whose release is too old for the question. They did nothing. Absent when there are none. */
  readonly outdated?: ReadonlyArray<string> | undefined
  /** Present when there may be further instances, which neither answered nor can be named. */
  readonly incomplete?: true | undefined
}

/** What each instance said, sorted by name, and which instances are missing from that. */
export interface Answers<A> extends Gaps {
  readonly answers: ReadonlyArray<{
    readonly instance: string
    readonly value: A
    /** How many calls or groups a size limit, or the `limit` of `latest`, kept out of `value`. Absent when there are none. */
    readonly omitted?: number | undefined
  }>
}

/** The schema of the `Answers` with a kind of value. */
export const Answers = <A>(value: Codec<A>): Codec<Answers<A>> =>
  Schema.Struct({
    answers: Schema.Array(Schema.Struct({ instance: Schema.String, value, omitted: Schema.optional(Schema.Int) })),
    ...gaps
  })

/** A `Transaction` as JSON. It holds neither the `request` nor the `details` of a cancel. */
export interface Summary {
  readonly id: number
  readonly parentId?: number | undefined
  readonly description?: string | undefined
  /** The kind of call, without ids. When it is absent, the description stands for it. */
  readonly operation?: string | undefined
  readonly traceId?: string | undefined
  readonly labels: Readonly<Record<string, string>>
  /** The spans that the work has open, innermost last, if the instance has the option `openSpans`. */
  readonly openSpans?: ReadonlyArray<{ readonly name: string; readonly statement?: string | undefined }> | undefined
  /** ISO 8601, by the instance's clock. */
  readonly startedAt: string
  /** In milliseconds. */
  readonly elapsed: number
  /** In milliseconds; `null` without a deadline. */
  readonly remaining: number | null
  readonly state: "running" | "stopping" | "timedOut" | "cancelled"
  /** The `TimeoutReason` or `CancelReason` of a call that timed out or was cancelled. */
  readonly reason?: string | undefined
  /** The name of the limit that refused a recent call. */
  readonly limit?: string | undefined
  /** The oldest child that a recent call still had when it timed out. Its `elapsed` is in milliseconds. */
  readonly waitingOn?: Pick<Summary, "id" | "description" | "operation" | "elapsed"> | undefined
  /** Present when labels or spans were left out, or a text was cut. A text that was cut ends in `…`. */
  readonly cut?: true | undefined
}

/** The schema of a `Summary`. */
export const Summary: Codec<Summary> = annotate<Summary>(
  Schema.Struct({
    id: Schema.Int,
    parentId: Schema.optional(Schema.Int),
    description: Schema.optional(Schema.String),
    operation: Schema.optional(Schema.String),
    traceId: Schema.optional(Schema.String),
    labels: Labels,
    openSpans: Schema.optional(
      Schema.Array(Schema.Struct({ name: Schema.String, statement: Schema.optional(Schema.String) }))
    ),
    startedAt: annotate(Schema.String, { description: "ISO 8601" }),
    elapsed: Millis,
    remaining: annotate(Schema.NullOr(JsonNumber), { description: "milliseconds; null without a deadline" }),
    state: oneOf("running", "stopping", "timedOut", "cancelled"),
    reason: Schema.optional(Schema.String),
    limit: Schema.optional(Schema.String),
    waitingOn: Schema.optional(
      Schema.Struct({
        id: Schema.Int,
        description: Schema.optional(Schema.String),
        operation: Schema.optional(Schema.String),
        elapsed: Millis
      })
    ),
    cut: Mark
  }),
  { identifier: "Summary" }
)

/** One instance's running and stopping calls that match a filter: how many, and the oldest of them. */
export interface Listing {
  /** Counts every match, whatever was left out of `transactions`. It does not count their descendants. */
  readonly total: number
  /** How many of `total` are stopping. Absent when none is, and from a member of release 0.2 or earlier. */
  readonly stopping?: number | undefined
  readonly transactions: ReadonlyArray<Summary>
}

/** The schema of a `Listing`. */
export const Listing: Codec<Listing> = annotate<Listing>(
  Schema.Struct({ total: Schema.Int, stopping: Schema.optional(Schema.Int), transactions: Schema.Array(Summary) }),
  { identifier: "Listing" }
)

/** One instance's calls that share an operation, or the value of a label. */
export interface Group {
  /** Absent for the calls that have no such operation or label. */
  readonly key?: string | undefined
  readonly running: number
  readonly stopping: number
  /** The age of the oldest call, in milliseconds. */
  readonly oldest: number
  /** Present when the key was cut. It then ends in `…`. */
  readonly cut?: true | undefined
}

/** The schema of a `Group`. */
export const Group: Codec<Group> = annotate<Group>(
  Schema.Struct({
    key: Schema.optional(Schema.String),
    running: Schema.Int,
    stopping: Schema.Int,
    oldest: Millis,
    cut: Mark
  }),
  { identifier: "Group" }
)

/** One instance's counts. */
export type Stats = Core.Stats

/** The schema of `Stats`. */
export const Stats: Codec<Stats> = annotate<Stats>(
  Schema.Struct({
    running: Schema.Int,
    stopping: Schema.Int,
    succeeded: Schema.Int,
    failed: Schema.Int,
    timedOut: Schema.Int,
    cancelled: Schema.Int,
    draining: Mark
  }),
  { identifier: "Stats" }
)
