/**
 * The queries of the routes that have no body.
 */
import { Durations } from "@effect-inflight/core"
import { annotate, type Codec, oneOf } from "@effect-inflight/core/adapter"
import type { Duration } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { ByFromText, Comment, flagFromText, LabelsFromQuery, trimmed, wholeFromText } from "./fields.js"
import { badRequest, type Refusal } from "./Refusal.js"
import { decodeStrictly } from "./schema.js"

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

export const GroupsQuery = Schema.Struct({ by: Schema.optional(ByFromText), ...conditions })

export const CallQuery = Schema.Struct({ instance: Instance, id: wholeFromText("the id of the call") })

export const LatestQuery = Schema.Struct({
  ...conditions,
  limit: Schema.optional(wholeFromText("the most calls for each instance"))
})

export const InstanceQuery = Schema.Struct({ instance: conditions.instance })

export const TimingsQuery = Schema.Struct({
  window: Schema.optional(oneOf("minute", "hour")),
  instance: conditions.instance
})

export const RemovalQuery = Schema.Struct({ comment: Schema.optional(Comment) })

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
