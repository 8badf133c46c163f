/**
 * The messages between members. Members of different releases run side by side in a deploy, so version 1 only ever gains
 * fields that an older member may ignore.
 *
 * What an older member must not half understand goes in a question's `prefer`, with a `request` beside it that is safe
 * for that member to carry out instead. Its answer then lacks `preferred`, so the asker knows which of the two it got.
 */
import { oneOf, union } from "@effect-inflight/core/adapter"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { activeLimit, GroupBy, limit as limitFields } from "../fields.js"
import { JsonNumber, Labels } from "../jsonSchema.js"

export const VERSION = 1

const Filter = Schema.Struct({
  labels: Schema.optional(Labels),
  description: Schema.optional(Schema.String),
  olderThan: Schema.optional(JsonNumber),
  parentId: Schema.optional(Schema.Int),
  id: Schema.optional(union(JsonNumber, Schema.Array(JsonNumber))),
  operation: Schema.optional(Schema.String),
  traceId: Schema.optional(Schema.String),
  ignoreCase: Schema.optional(Schema.Boolean)
})

export type Filter = typeof Filter.Type

/** `endsAt` is when the limit ends, in milliseconds by the clock of Redis. */
const entryHeader = { v: Schema.Literal(VERSION), id: Schema.String, endsAt: JsonNumber }

const AddedLimit = Schema.Struct({ ...entryHeader, duration: JsonNumber, limit: Schema.Struct(limitFields) })

export type AddedLimit = typeof AddedLimit.Type

const Tombstone = Schema.Struct({ ...entryHeader, removed: Schema.Literal(true) })

type Tombstone = typeof Tombstone.Type

/** It has the same form in a message and in Redis. */
const LedgerEntry = union(AddedLimit, Tombstone)

export type LedgerEntry = typeof LedgerEntry.Type

export const LedgerEntries = Schema.Array(LedgerEntry)

export const isTombstone = (entry: LedgerEntry | undefined): entry is Tombstone =>
  entry !== undefined && "removed" in entry

export const OwnLimits = Schema.Array(Schema.Struct(activeLimit))

const limit = Schema.optional(Schema.Int)

const cancelOptions = {
  reason: Schema.optional(oneOf("Requested", "ConnectionLost")),
  details: Schema.optional(Schema.Unknown)
}

const Request = union(
  Schema.Struct({ op: Schema.Literal("list"), filter: Filter, limit, descendants: Schema.optional(Schema.Boolean) }),
  Schema.Struct({ op: Schema.Literal("groups"), by: GroupBy, filter: Filter }),
  Schema.Struct({ op: Schema.Literal("get"), id: Schema.Int }),
  Schema.Struct({ op: Schema.Literal("stats") }),
  Schema.Struct({ op: Schema.Literal("recent"), limit }),
  Schema.Struct({ op: Schema.Literal("recentWhere"), filter: Filter, limit }),
  Schema.Struct({ op: Schema.Literal("timings"), window: oneOf("minute", "hour") }),
  Schema.Struct({ op: Schema.Literal("limits") }),
  Schema.Struct({ op: Schema.Literal("ledger") }),
  Schema.Struct({ op: Schema.Literal("mergeLedger"), entries: LedgerEntries }),
  Schema.Struct({ op: Schema.Literal("removeLimit"), id: Schema.String }),
  Schema.Struct({ op: Schema.Literal("cancel"), instance: Schema.String, id: Schema.Int, ...cancelOptions }),
  Schema.Struct({ op: Schema.Literal("cancelWhere"), filter: Filter, ...cancelOptions }),
  Schema.Struct({ op: Schema.Literal("cancelAll"), ...cancelOptions })
)

export type Request = typeof Request.Type

export const hasLargeAnswer = ({ op }: Request): boolean =>
  ["list", "groups", "get", "recent", "recentWhere", "timings", "limits", "ledger"].includes(op)

const header = { v: Schema.Literal(VERSION), id: Schema.Int, from: Schema.String }

const Question = Schema.Struct({
  ...header,
  type: Schema.Literal("question"),
  /** Milliseconds by the clock of Redis, the only one that all members share. */
  sentAt: JsonNumber,
  /** The asker stops waiting at this time, and the question is void from then on. */
  expiresAt: JsonNumber,
  request: Schema.Unknown,
  prefer: Schema.optional(Schema.Unknown),
  /** The bytes that the asker has room for from each member. */
  room: Schema.optional(Schema.Int)
})

export type Question = typeof Question.Type

const Answer = Schema.Struct({
  ...header,
  type: Schema.Literal("answer"),
  value: Schema.Unknown,
  omitted: Schema.optional(Schema.Int),
  preferred: Schema.optional(Schema.Boolean)
})

export type Answer = typeof Answer.Type

// Messages are checked and not decoded, because a decoder drops the keys that it does not know.
const isMessage = Schema.is(union(Question, Answer))
const isRequest = Schema.is(Request)
const isLedgerEntry = Schema.is(LedgerEntry)
const parseJson = Option.liftThrowable((text: string): unknown => JSON.parse(text))

export const readMessage = (text: string): Question | Answer | undefined =>
  Option.getOrUndefined(Option.filter(parseJson(text), isMessage))

export const readLedgerEntry = (text: string): LedgerEntry | undefined =>
  Option.getOrUndefined(Option.filter(parseJson(text), isLedgerEntry))

/** A request with a condition that this member does not know is not understood: without it, a cancel would be wider. */
export const isUnderstood = (request: unknown): request is Request =>
  isRequest(request) &&
  (!("filter" in request) || Object.keys(request.filter).every((key) => Object.hasOwn(Filter.fields, key)))

/** The keys and the channels of a namespace. */
export interface Names {
  readonly members: string
  readonly limits: string
  readonly everyone: string
  readonly inbox: (instance: string) => string
}

// Channels ignore the database that a client selected, so its number is in the name. Escaping keeps a namespace that
// holds a colon out of another's names.
export const namesOf = (namespace: string, database: number): Names => {
  const prefix = `inflight:${encodeURIComponent(namespace)}:${database}`
  const members = `${prefix}:members`
  // In a cluster, the braces put this key on the node of the roster, which is the one that members connect to.
  const limits = `${prefix}:limits:{${members}}`
  return { members, limits, everyone: `${prefix}:all`, inbox: (instance) => `${prefix}:to:${instance}` }
}
