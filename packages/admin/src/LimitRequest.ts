import { Durations, type Limit } from "@effect-inflight/core"
import type { Codec } from "@effect-inflight/core/adapter"
import type { Duration } from "effect/Duration"
import * as Schema from "effect/Schema"
import { narrows } from "./CancelRequest.js"
import { ByFromJson, Comment, gaps, NotBlank, SomeLabels, trimmed, Whole } from "./internal/fields.js"
import { checked } from "./internal/schema.js"

/** A limit to add on every instance. */
export interface LimitRequest extends Limit {
  /** 24 hours at most. In JSON it is text, such as `"15m"`. */
  readonly duration: Duration
  /** Whether to cancel the calls that match `filter`, once the limit is in force. */
  readonly cancel?: boolean | undefined
  /** For the callers of the cancelled calls. */
  readonly details?: unknown
  /** For the log. */
  readonly comment?: string | undefined
}

const Fields = Schema.Struct({
  name: trimmed("for people, such as a ticket"),
  max: Whole,
  filter: Schema.optional(
    Schema.Struct({
      labels: Schema.optional(SomeLabels),
      operation: Schema.optional(NotBlank),
      description: Schema.optional(NotBlank),
      ignoreCase: Schema.optional(Schema.Boolean)
    })
  ),
  per: Schema.optional(ByFromJson),
  duration: Durations.FromText,
  cancel: Schema.optional(Schema.Boolean),
  details: Schema.optional(Schema.Unknown),
  comment: Schema.optional(Comment)
})

/** The schema of a `LimitRequest`. Core checks the limit itself. */
export const LimitRequest: Codec<LimitRequest, typeof Fields.Encoded> = checked(Fields, ({ cancel, filter = {} }) =>
  cancel && !narrows(filter) ? "has cancel, which needs a filter with labels, operation or description" : undefined
)

/** The schema of what adding a limit did. Its gaps are those of the limit and of its cancel together. */
export const LimitResult = Schema.Struct({
  id: Schema.String,
  cancelled: Schema.Int,
  ...gaps,
  /** Says so when the limit is in force, but its cancel failed. */
  message: Schema.optional(Schema.String)
})
