/**
 * The queries of the routes that read.
 */
import { Durations, type GroupBy } from "@effect-inflight/core"
import { annotate, type Codec, transform, union } from "@effect-inflight/core/adapter"
import type { Duration } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { flagFromText, LabelsFromQuery, trimmed, wholeFromText } from "./fields.js"
import { badRequest, type Refusal } from "./Refusal.js"
import { checked, decodeStrictly } from "./schema.js"

const LABEL = /^label[:=](.+)$/s

const By: Codec<GroupBy, string> = transform(
  checked(annotate(Schema.String, { description: '"operation", or "label:" and a key' }), (text) =>
    text === "operation" || LABEL.test(text) ? undefined : 'must be "operation", or "label:" and a key'
  ),
  union(Schema.Literal("operation"), Schema.Struct({ label: Schema.String })),
  {
    decode: (text): GroupBy => (text === "operation" ? text : { label: text.replace(LABEL, "$1") }),
    encode: (by) => (by === "operation" ? by : `label:${by.label}`)
  }
)

const Instance = trimmed("the one instance to ask")

const Age: Codec<Duration, string> = Durations.FromText

const conditions = {
  label: Schema.optional(LabelsFromQuery),
  description: Schema.optional(annotate(Schema.String, { description: "text that the description contains" })),
  olderThan: Schema.optional(Age),
  operation: Schema.optional(annotate(Schema.String, { description: "the operation, whole" })),
  traceId: Schema.optional(trimmed("the id of a trace")),
  instance: Schema.optional(Instance),
  id: Schema.optional(wholeFromText("the id of a call on its instance")),
  parentId: Schema.optional(wholeFromText("the id of the parent on its instance")),
  ignoreCase: Schema.optional(flagFromText("whether the description may differ in case"))
}

export const ListQuery = Schema.Struct({
  ...conditions,
  limit: Schema.optional(wholeFromText("the most calls for each instance; 500 by default")),
  descendants: Schema.optional(flagFromText("whether to list the descendants of the matching calls too"))
})

export const GroupsQuery = Schema.Struct({ by: Schema.optional(By), ...conditions })

export const CallQuery = Schema.Struct({ instance: Instance, id: wholeFromText("the id of the call") })

export const LatestQuery = Schema.Struct({
  instance: conditions.instance,
  limit: Schema.optional(wholeFromText("the most calls for each instance"))
})

/** Only `label` may repeat. */
export const readQuery = <A, I>(schema: Codec<A, I>, query: URLSearchParams): Effect.Effect<A, Refusal> => {
  const given = new Map<string, unknown>()
  for (const [name, value] of query) {
    if (name === "label") continue
    if (given.has(name)) return Effect.fail(badRequest(`${name}: is given twice`))
    given.set(name, value)
  }
  if (query.has("label")) given.set("label", query.getAll("label"))
  return decodeStrictly(schema, Object.fromEntries(given))
}
