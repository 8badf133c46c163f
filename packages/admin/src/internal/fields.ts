/**
 * The fields that the queries and bodies share, in the forms that people write.
 */
import type { GroupBy } from "@effect-inflight/core"
import { annotate, type Codec, transform, union } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"
import { checked, recordOf } from "./schema.js"
import { readFlag } from "./text/flag.js"
import { findConflict, readParameter, writeParameter } from "./text/labels.js"

export type Labels = Readonly<Record<string, string>>

export const NotBlank: Codec<string> = checked(
  Schema.String,
  (text) => (/\S/.test(text) ? undefined : "must not be blank"),
  { pattern: "\\S" }
)

const DIGITS = /^\s*\d{1,15}\s*$/

const whyNotWhole = (given: string): string | undefined =>
  DIGITS.test(given) ? undefined : "must be a whole number, 0 or more"

export const wholeFromText = (description: string): Codec<number, string> =>
  transform(annotate(checked(Schema.String, whyNotWhole, { pattern: DIGITS.source }), { description }), Schema.Int, {
    decode: Number,
    encode: String
  })

/** `42` or `"42"`. */
export const Whole: Codec<number, number | string> = transform(
  checked(union(Schema.Int, Schema.String), (given) => whyNotWhole(String(given))),
  Schema.Int,
  { decode: Number, encode: (whole) => whole }
)

/** `42`, `"42"`, or `"#42"` as the page shows it. */
export const Id: Codec<number, number | string> = transform(
  checked(union(Schema.Int, Schema.String), (id) =>
    typeof id === "string" ? whyNotWhole(id.replace(/^#/, "")) : undefined
  ),
  Schema.Int,
  { decode: (id) => Number(String(id).replace(/^#/, "")), encode: (id) => id }
)

/** A pasted name or id, without the space around it. */
export const trimmed = (description: string): Codec<string> =>
  transform(annotate(NotBlank, { description }), Schema.String, {
    decode: (text) => text.trim(),
    encode: (text) => text
  })

const LONGEST_COMMENT = 1000

export const Comment: Codec<string> = checked(
  annotate(Schema.String, { description: "why, for the log" }),
  (text) => (text.length <= LONGEST_COMMENT ? undefined : `must have at most ${LONGEST_COMMENT} characters`),
  { maxLength: LONGEST_COMMENT }
)

export const flagFromText = (description: string): Codec<boolean, string> =>
  transform(
    checked(annotate(Schema.String, { description }), (text) =>
      readFlag(text) === undefined ? "must be true or false" : undefined
    ),
    Schema.Boolean,
    { decode: (text) => readFlag(text) === true, encode: String }
  )

/** In JSON a value may lack its quotes, if it is a boolean or a number that JSON carries exactly. */
export const Labels: Codec<Labels, Readonly<Record<string, string | number | boolean>>> = recordOf(
  transform(union(Schema.String, Schema.Int, Schema.Boolean), Schema.String, {
    decode: String,
    encode: (text) => text
  })
)

/** A condition that is empty would match every call, and is more likely a slip than a wish. */
export const SomeLabels: typeof Labels = checked(
  Labels,
  (labels) => (Object.keys(labels).length > 0 ? undefined : "must name a label"),
  { minProperties: 1 }
)

const whyNotLabels = (texts: ReadonlyArray<string>): string | undefined => {
  const unread = texts.find((text) => readParameter(text) === undefined)
  if (unread !== undefined) return `is ${JSON.stringify(unread)}, but must be key:value`
  const conflict = findConflict(pairsOf(texts))
  return conflict === undefined ? undefined : `gives ${JSON.stringify(conflict)} two values`
}

const pairsOf = (texts: ReadonlyArray<string>): Array<readonly [string, string]> =>
  texts.flatMap((text) => readParameter(text) ?? [])

export const LabelsFromQuery: Codec<Labels, ReadonlyArray<string>> = transform(
  checked(
    annotate(Schema.Array(Schema.String), {
      description: "labels that a call must have, each as key:value. A key that holds a colon goes in double quotes"
    }),
    whyNotLabels
  ),
  recordOf(Schema.String),
  {
    decode: (texts) => Object.fromEntries(pairsOf(texts)),
    encode: (labels) => Object.entries(labels).map(writeParameter)
  }
)

const LABEL = /^label[:=](.+)$/s

const OfLabel = Schema.Struct({ label: Schema.String })

const By: Codec<GroupBy> = union(Schema.Literal("operation"), OfLabel)

const ByText = checked(annotate(Schema.String, { description: '"operation", or "label:" and a key' }), (text) =>
  text === "operation" || LABEL.test(text) ? undefined : 'must be "operation", or "label:" and a key'
)

type Written = string | typeof OfLabel.Type

const readBy = (by: Written): GroupBy =>
  by === "operation" || typeof by === "object" ? by : { label: by.replace(LABEL, "$1") }

export const writeBy = (by: GroupBy): string => (by === "operation" ? by : `label:${by.label}`)

export const ByFromText: Codec<GroupBy, string> = transform(ByText, By, { decode: readBy, encode: writeBy })

/** As in a query, or as `{ "label": key }`, which is how an answer has it. */
export const ByFromJson: Codec<GroupBy, Written> = transform(union(ByText, OfLabel), By, {
  decode: readBy,
  encode: (by) => by
})

/** The fields of an answer that say whom a change may have missed, as in the fleet's `Gaps`. */
export const gaps = {
  unreachable: Schema.Array(Schema.String),
  outdated: Schema.optional(Schema.Array(Schema.String)),
  incomplete: Schema.optional(Schema.Literal(true))
}
