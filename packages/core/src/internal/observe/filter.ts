import * as Predicate from "effect/Predicate"
import type { Filter } from "../../Filter.js"
import { IllegalArgument } from "../effect/cause.js"
import { checkLabels, checkText, illegal, toMillis } from "../input/arguments.js"
import type { Entry } from "../state/call.js"
import { present } from "../time.js"
import { operationOf } from "./snapshot.js"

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

const conditions = (filter: Filter): Array<Predicate.Predicate<Entry>> => {
  if (typeof filter !== "object" || filter === null) throw illegal("filter", filter, "an object")
  const unknownKey = Object.keys(filter).find((key) => !keys.includes(key))
  if (unknownKey !== undefined) throw illegal("A key of filter", unknownKey, `one of ${keys.join(", ")}`)

  const { description, id, ignoreCase = false, labels = {}, olderThan, operation, parentId, traceId } = filter
  checkLabels("filter.labels", labels)
  // Much code that copies a record drops this key, which would widen the filter on its way to another process.
  if (Object.hasOwn(labels, "__proto__")) throw illegal("A key of filter.labels", "__proto__", "any other")
  for (const [key, text] of Object.entries({ description, operation, traceId })) checkText(`filter.${key}`, text)
  if (typeof ignoreCase !== "boolean") throw illegal("filter.ignoreCase", ignoreCase, "true or false")

  const all = Object.entries(labels).map(([key, value]): Predicate.Predicate<Entry> => {
    const wanted = composed(value)
    return (entry) => typeof entry.labels[key] === "string" && composed(entry.labels[key]) === wanted
  })
  if (description) {
    const matches = contains(description, ignoreCase)
    all.push(({ call: { plan } }) => plan.description !== undefined && matches(plan.description))
  }
  if (operation !== undefined) all.push(({ call }) => operationOf(call.plan) === operation)
  if (traceId !== undefined) all.push(({ call }) => call.traceId === traceId)
  if (id !== undefined) {
    const ids = new Set([id].flat())
    if (![...ids].every(Number.isInteger)) throw illegal("filter.id", id, "the id of a call, or an array of ids")
    all.push(({ call }) => ids.has(call.id))
  }
  if (parentId !== undefined) {
    if (!Number.isInteger(parentId)) throw illegal("filter.parentId", parentId, "the id of a call")
    all.push((entry) => entry.parentId === parentId)
  }
  if (olderThan !== undefined) {
    const [age, now] = [toMillis("filter.olderThan", olderThan), present()]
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
