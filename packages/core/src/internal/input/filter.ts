import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type { Filter, GroupBy } from "../../model/Filter.js"
import type { Transaction } from "../../model/Transaction.js"
import { descriptionOf, type Entry, operationOf } from "../call.js"
import { IllegalArgument } from "../effect/cause.js"
import { clockReader } from "../time.js"
import { checkKeys, checkLabels, checkText, illegal, toMillis } from "./arguments.js"

const keys = ["labels", "description", "olderThan", "parentId", "id", "operation", "traceId", "ignoreCase"]

const composed = (text: string): string => (/[^ -~]/.test(text) ? text.normalize() : text)

// Only spaces and characters beyond ASCII are decoded, since `%2F` in a path is not a slash.
const encoded = /%20|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](%[89ab][\da-f]){2}|%f[0-4](%[89ab][\da-f]){3}/gi

const decoded = (sequence: string): string => {
  try {
    return decodeURIComponent(sequence)
  } catch {
    return sequence
  }
}

const contains = (wanted: string, ignoreCase: boolean): Predicate.Predicate<string> => {
  const cased = (text: string): string => (ignoreCase ? text.toLowerCase() : text)
  const readable = (text: string): string => cased(composed(text.includes("%") ? text.replace(encoded, decoded) : text))
  const sought = readable(wanted)
  return (text) => text.includes(wanted) || readable(text).includes(sought)
}

/** How to read the fields in which a listed call and a snapshot differ. */
type Fields<A> = { readonly [K in "id" | "description" | "operation" | "traceId"]: (call: A) => Transaction[K] } & {
  readonly age: (call: A) => number
}

const ofEntries = (now = clockReader()): Fields<Entry> => ({
  id: ({ call }) => call.id,
  description: ({ call }) => descriptionOf(call.plan),
  operation: operationOf,
  traceId: ({ call }) => call.traceId,
  age: ({ call }) => now(call.clock) - call.startedAt
})

const ofSnapshots: Fields<Transaction> = {
  id: ({ id }) => id,
  description: ({ description }) => description,
  operation: ({ operation }) => operation,
  traceId: ({ traceId }) => traceId,
  age: ({ elapsed }) => Duration.toMillis(elapsed)
}

const conditionsOn = <A extends Pick<Transaction, "labels" | "parentId">>(
  read: Fields<A>,
  filter: Filter,
  field: string
): Array<Predicate.Predicate<A>> => {
  checkKeys(field, filter, keys)
  const { description, id, ignoreCase = false, labels = {}, olderThan, operation, parentId, traceId } = filter
  checkLabels(`${field}.labels`, labels)
  // Much code that copies a record drops this key, which would widen the filter on its way to another process.
  if (Object.hasOwn(labels, "__proto__")) throw illegal(`A key of ${field}.labels`, "__proto__", "any other")
  for (const [key, text] of Object.entries({ description, operation, traceId })) checkText(`${field}.${key}`, text)
  if (typeof ignoreCase !== "boolean") throw illegal(`${field}.ignoreCase`, ignoreCase, "true or false")

  const all = Object.entries(labels).map(([key, value]): Predicate.Predicate<A> => {
    const wanted = composed(value)
    return (entry) => typeof entry.labels[key] === "string" && composed(entry.labels[key]) === wanted
  })
  if (description) {
    const matches = contains(description, ignoreCase)
    all.push((entry) => {
      const text = read.description(entry)
      return text !== undefined && matches(text)
    })
  }
  if (operation !== undefined) all.push((entry) => read.operation(entry) === operation)
  if (traceId !== undefined) all.push((entry) => read.traceId(entry) === traceId)
  if (id !== undefined) {
    const ids = new Set([id].flat())
    if (![...ids].every(Number.isInteger)) throw illegal(`${field}.id`, id, "the id of a call, or an array of ids")
    all.push((entry) => ids.has(read.id(entry)))
  }
  if (parentId !== undefined) {
    if (!Number.isInteger(parentId)) throw illegal(`${field}.parentId`, parentId, "the id of a call")
    all.push((entry) => entry.parentId === parentId)
  }
  if (olderThan !== undefined) {
    const age = toMillis(`${field}.olderThan`, olderThan)
    all.push((entry) => read.age(entry) >= age)
  }
  return all
}

/** `field` is how errors name the filter. */
export const conditions = (filter: Filter, field: string = "filter"): Array<Predicate.Predicate<Entry>> =>
  conditionsOn(ofEntries(), filter, field)

export const compileForSnapshots = (filter: Filter = {}): Predicate.Predicate<Transaction> =>
  Predicate.every(conditionsOn(ofSnapshots, filter, "filter"))

export const compile = (filter: Filter = {}): Predicate.Predicate<Entry> => Predicate.every(conditions(filter))

export const compileForCancel = (filter: Filter): Predicate.Predicate<Entry> => {
  const all = conditions(filter)
  if (all.length > 0) return Predicate.every(all)
  throw new IllegalArgument(
    `filter names nothing, but must give one of ${keys.slice(0, -1).join(", ")}. To cancel every call, use cancelAll`
  )
}

export const checkGroupBy = (field: string, by: GroupBy): void => {
  if (by === "operation" || (Predicate.hasProperty(by, "label") && typeof by.label === "string")) return
  throw illegal(field, by, '"operation" or { label }')
}

/** What a record inherits, such as `constructor`, is never text. */
export const labelOf = ({ labels }: Entry, key: string): string | undefined =>
  typeof labels[key] === "string" ? labels[key] : undefined
