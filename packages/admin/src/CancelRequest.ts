import { Durations, type Filter } from "@effect-inflight/core"
import * as Duration from "effect/Duration"
import * as Schema from "effect/Schema"
import { Labels } from "./internal/labels.js"

/** What to cancel: exactly one of three forms. The cancelled callers get `details`. */
export type CancelRequest = { readonly details?: unknown } & (
  | { readonly instance: string; readonly id: number }
  | { readonly filter: Omit<Filter, "olderThan"> & { readonly olderThan?: Duration.Duration | undefined } }
  | { readonly all: true }
)

// A condition that is empty would match every call, and is more likely a slip than a wish.
const CancelFilter = Schema.Struct({
  labels: Schema.optional(
    Labels.pipe(
      Schema.filter((labels) => Object.keys(labels).length > 0 || "must name a label", {
        jsonSchema: { minProperties: 1 }
      })
    )
  ),
  description: Schema.optional(Schema.String.pipe(Schema.pattern(/\S/, { message: () => "must not be blank" }))),
  olderThan: Schema.optional(Durations.FromText),
  parentId: Schema.optional(Schema.Int)
}).pipe(
  Schema.filter(
    ({ olderThan = Duration.zero, ...others }) =>
      Object.values(others).some((value) => value !== undefined) ||
      !Duration.isZero(olderThan) ||
      'matches every call. Give labels, description, olderThan or parentId, or send { "all": true }',
    { jsonSchema: { minProperties: 1 } }
  )
)

const forms = [["instance", "id"], ["filter"], ["all"]] as const

// One struct rather than a union, whose errors would speak of all three forms at once.
const Fields = Schema.Struct({
  instance: Schema.optional(Schema.NonEmptyString),
  id: Schema.optional(Schema.Int),
  filter: Schema.optional(CancelFilter),
  all: Schema.optional(Schema.Literal(true)),
  details: Schema.optional(Schema.Unknown)
})

const whyNotOneForm = (fields: typeof Fields.Type): string | undefined => {
  const given = forms.flat().filter((key) => fields[key] !== undefined)
  if (forms.some((form) => form.join() === given.join())) return undefined
  return `must have instance and id, or filter, or all, but has ${given.join(" and ") || "none of them"}`
}

/** The schema of a `CancelRequest`. It refuses an unknown key at any depth. */
export const CancelRequest = Fields.pipe(
  Schema.filter(whyNotOneForm, { jsonSchema: { allOf: [{ oneOf: forms.map((required) => ({ required })) }] } })
).annotations({ parseOptions: { onExcessProperty: "error" } }) as unknown as Schema.Schema<CancelRequest, unknown>
