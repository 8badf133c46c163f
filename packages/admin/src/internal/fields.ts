/**
 * The fields that a query and a cancel share, in the forms that people write.
 */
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
