import { Durations, type Filter } from "@effect-inflight/core"
import type { Codec } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import { Comment, gaps, Id, NotBlank, SomeLabels, trimmed } from "./internal/fields.js"
import { checked } from "./internal/schema.js"

/** What to cancel: exactly one of three forms. The cancelled callers get `details`, and the log gets `comment`. */
export type CancelRequest = { readonly details?: unknown; readonly comment?: string | undefined } & (
  | { readonly instance: string; readonly id: number }
  | {
      readonly filter: Omit<Filter, "id" | "olderThan"> & {
        readonly id?: number | undefined
        readonly olderThan?: Duration.Duration | undefined
        readonly instance?: string | undefined
      }
    }
  | { readonly all: true }
)

const Conditions = Schema.Struct({
  labels: Schema.optional(SomeLabels),
  description: Schema.optional(NotBlank),
  olderThan: Schema.optional(Durations.FromText),
  operation: Schema.optional(NotBlank),
  traceId: Schema.optional(trimmed("the id of a trace")),
  instance: Schema.optional(trimmed("the one instance on which to cancel")),
  id: Schema.optional(Id),
  parentId: Schema.optional(Id),
  ignoreCase: Schema.optional(Schema.Boolean)
})

/** Whether a filter spares any call of the instances that get it. */
export const narrows = (filter: Extract<CancelRequest, { filter: unknown }>["filter"]): boolean =>
  !Duration.isZero(filter.olderThan ?? Duration.zero) ||
  [filter.labels, filter.description, filter.operation, filter.traceId, filter.id, filter.parentId].some(
    (condition) => condition !== undefined
  )

const whyTooWide = (filter: typeof Conditions.Type): string | undefined => {
  if (filter.instance !== undefined) return undefined
  if (filter.id !== undefined) return "has id but no instance. Each instance counts its ids from 1"
  return narrows(filter) ? undefined : 'matches every call. Give a condition, or send { "all": true }'
}

const forms = [["instance", "id"], ["filter"], ["all"]] as const

// One struct rather than a union, whose errors would speak of all three forms at once.
const Fields = Schema.Struct({
  instance: Schema.optional(trimmed("the instance of the one call")),
  id: Schema.optional(Id),
  filter: Schema.optional(checked(Conditions, whyTooWide, { minProperties: 1 })),
  all: Schema.optional(Schema.Literal(true)),
  details: Schema.optional(Schema.Unknown),
  comment: Schema.optional(Comment)
})

const whyNotOneForm = (fields: typeof Fields.Type): string | undefined => {
  const given = forms.flat().filter((key) => fields[key] !== undefined)
  if (forms.some((form) => form.join() === given.join())) return undefined
  return `must have instance and id, or filter, or all, but has ${given.join(" and ") || "none of them"}`
}

/** The schema of a `CancelRequest`. */
export const CancelRequest = checked(Fields, whyNotOneForm, {
  allOf: [{ oneOf: forms.map((required) => ({ required })) }]
}) as unknown as Codec<CancelRequest, unknown>

/** The schema of what a cancel did. `outdated` and `incomplete` are as in the fleet's `Answers`. */
export const CancelResult = Schema.Struct({
  cancelled: Schema.Int,
  ...gaps,
  /** Says so when the instance that was named is unknown. */
  message: Schema.optional(Schema.String)
})
