/**
 * The messages between members. Members of different releases run side by side in a deploy, so version 1 only ever gains
 * fields that an older member may ignore.
 */
import * as Schema from "effect/Schema"

export const VERSION = 1

/** A condition that a member does not know must never be dropped: that would widen a cancel. */
const Filter = Schema.Struct({
  labels: Schema.optional(
    Schema.Record({ key: Schema.String.pipe(Schema.filter((key) => key !== "__proto__")), value: Schema.String })
  ),
  description: Schema.optional(Schema.String),
  olderThan: Schema.optional(Schema.NonNegative),
  parentId: Schema.optional(Schema.Int)
}).annotations({ parseOptions: { onExcessProperty: "error" } })

export type Filter = typeof Filter.Type

const cancelOptions = {
  reason: Schema.optional(Schema.Literal("Requested", "ConnectionLost")),
  details: Schema.optional(Schema.Unknown)
}

const Request = Schema.Union(
  Schema.Struct({ op: Schema.Literal("list"), filter: Filter, limit: Schema.optional(Schema.NonNegativeInt) }),
  Schema.Struct({ op: Schema.Literal("stats") }),
  Schema.Struct({ op: Schema.Literal("recent") }),
  Schema.Struct({ op: Schema.Literal("cancel"), instance: Schema.String, id: Schema.Int, ...cancelOptions }),
  Schema.Struct({ op: Schema.Literal("cancelWhere"), filter: Filter, ...cancelOptions }),
  Schema.Struct({ op: Schema.Literal("cancelAll"), ...cancelOptions })
)

export type Request = typeof Request.Type

const header = { v: Schema.Literal(VERSION), id: Schema.Int, from: Schema.String }

const Question = Schema.Struct({
  ...header,
  type: Schema.Literal("question"),
  /** Milliseconds by the clock of Redis, the only one that all members share. */
  sentAt: Schema.Number,
  /** The asker stops waiting at this time, and a cancel is void from then on. */
  expiresAt: Schema.Number,
  request: Request
})

export type Question = typeof Question.Type

const Answer = Schema.Struct({ ...header, type: Schema.Literal("answer"), value: Schema.Unknown })

export type Answer = typeof Answer.Type

export const decode = Schema.decodeUnknownOption(Schema.parseJson(Schema.Union(Question, Answer)))

/** The one key and the channels of a namespace. */
export interface Names {
  readonly members: string
  readonly everyone: string
  readonly inbox: (instance: string) => string
}

// Channels ignore the database that a client selected, so its number is in the name. Escaping keeps a namespace that
// holds a colon out of another's names.
export const namesOf = (namespace: string, database: number): Names => {
  const prefix = `inflight:${encodeURIComponent(namespace)}:${database}`
  return { members: `${prefix}:members`, everyone: `${prefix}:all`, inbox: (instance) => `${prefix}:to:${instance}` }
}
