import type { Filter, GroupBy } from "@effect-inflight/core"
import { annotate, type Codec } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"
import type { Gaps } from "./Answers.js"
import { activeLimit, gaps } from "./internal/fields.js"

/** A limit that is in force, as JSON, with its counts summed over the instances that answered. */
export interface LimitSummary {
  /** The same on every instance. It is for `Fleet.removeLimit`, and means nothing to a `TransactionService`. */
  readonly id: string
  readonly name: string
  /** For each instance. */
  readonly max: number
  readonly filter?: Pick<Filter, "labels" | "operation" | "description" | "ignoreCase"> | undefined
  readonly per?: GroupBy | undefined
  /** In milliseconds; `null` for a layer's own limit, which cannot be removed. */
  readonly remaining: number | null
  readonly running: number
  readonly refused: number
  /** The instances that answered and have it. */
  readonly instances: ReadonlyArray<string>
}

/** The schema of a `LimitSummary`. */
export const LimitSummary: Codec<LimitSummary> = annotate<LimitSummary>(
  Schema.Struct({ ...activeLimit, instances: Schema.Array(Schema.String) }),
  { identifier: "LimitSummary" }
)

/** The limits of a fleet: the layers' own, and then the added ones, those with the most time left first. */
export interface Limits extends Gaps {
  readonly limits: ReadonlyArray<LimitSummary>
  /** The most that did not fit in any one instance's answer. Absent when all did. */
  readonly omitted?: number | undefined
}

/** The schema of `Limits`. */
export const Limits: Codec<Limits> = annotate<Limits>(
  Schema.Struct({ limits: Schema.Array(LimitSummary), omitted: Schema.optional(Schema.Int), ...gaps }),
  { identifier: "Limits" }
)

/**
 * A limit has been added. `incomplete` also means that Redis did not store it, or that an instance had no room for it.
 * It spreads by itself once the cause has passed.
 */
export interface LimitAdded extends Gaps {
  readonly id: string
}

/** The schema of `LimitAdded`. */
export const LimitAdded: Codec<LimitAdded> = annotate<LimitAdded>(Schema.Struct({ id: Schema.String, ...gaps }), {
  identifier: "LimitAdded"
})

/** The result of removing a limit. `incomplete` also means that Redis has not stored the removal yet. */
export interface LimitRemoved extends Gaps {
  /** `false` when the limit is unknown, has ended or is a layer's own. */
  readonly removed: boolean
}

/** The schema of `LimitRemoved`. */
export const LimitRemoved: Codec<LimitRemoved> = annotate<LimitRemoved>(
  Schema.Struct({ removed: Schema.Boolean, ...gaps }),
  { identifier: "LimitRemoved" }
)
