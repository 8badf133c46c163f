import * as Predicate from "effect/Predicate"
import type { Filter, GroupBy } from "../../model/Filter.js"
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

/** `field` is how errors name the filter. */
export const conditions = (filter: Filter, field: string = "filter"): Array<Predicate.Predicate<Entry>> => {
  checkKeys(field, filter, keys)
  const { description, id, ignoreCase = false, labels = {}, olderThan, operation, parentId, traceId } = filter
  checkLabels(`${field}.labels`, labels)
  // Much code that copies a record drops this key, which would widen the filter on its way to another process.
  if (Object.hasOwn(labels, "__proto__")) throw illegal(`A key of ${field}.labels`, "__proto__", "any other")
  for (const [key, text] of Object.entries({ description, operation, traceId })) checkText(`${field}.${key}`, text)
  if (typeof ignoreCase !== "boolean") throw illegal(`${field}.ignoreCase`, ignoreCase, "true or false")

  const all = Object.entries(labels).map(([key, value]): Predicate.Predicate<Entry> => {
    const wanted = composed(value)
    return (entry) => typeof entry.labels[key] === "string" && composed(entry.labels[key]) === wanted
  })
  if (description) {
    const matches = contains(description, ignoreCase)
    all.push(({ call }) => {
      const text = descriptionOf(call.plan)
      return text !== undefined && matches(text)
    })
  }
  if (operation !== undefined) all.push((entry) => operationOf(entry) === operation)
  if (traceId !== undefined) all.push(({ call }) => call.traceId === traceId)
  if (id !== undefined) {
    const ids = new Set([id].flat())
    if (![...ids].every(Number.isInteger)) throw illegal(`${field}.id`, id, "the id of a call, or an array of ids")
    all.push(({ call }) => ids.has(call.id))
  }
  if (parentId !== undefined) {
    if (!Number.isInteger(parentId)) throw illegal(`${field}.parentId`, parentId, "the id of a call")
    all.push((entry) => entry.parentId === parentId)
  }
  if (olderThan !== undefined) {
    const [age, now] = [toMillis(`${field}.olderThan`, olderThan), clockReader()]
    all.push(({ call }) => now(call.clock) - call.startedAt >= age)
  }
  return all
}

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
