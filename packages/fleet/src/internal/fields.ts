/**
 * The fields that several schemas share.
 */
import { annotate, union } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"
import { JsonNumber, Labels } from "./jsonSchema.js"

export const Mark = Schema.optional(Schema.Literal(true))

export const Millis = annotate(JsonNumber, { description: "milliseconds" })

export const GroupBy = union(Schema.Literal("operation"), Schema.Struct({ label: Schema.String }))

export const gaps = {
  unreachable: Schema.Array(Schema.String),
  outdated: Schema.optional(Schema.Array(Schema.String)),
  incomplete: Mark
}

/** What a `Limit` says. */
export const limit = {
  name: Schema.String,
  max: Schema.Int,
  filter: Schema.optional(
    Schema.Struct({
      labels: Schema.optional(Labels),
      operation: Schema.optional(Schema.String),
      description: Schema.optional(Schema.String),
      ignoreCase: Schema.optional(Schema.Boolean)
    })
  ),
  per: Schema.optional(GroupBy)
}

/** A `Limit` that is in force. */
export const activeLimit = {
  id: Schema.String,
  ...limit,
  remaining: annotate(Schema.NullOr(JsonNumber), { description: "milliseconds; null for a layer's own limit" }),
  running: Schema.Int,
  refused: Schema.Int
}
