import * as Cause from "effect/Cause"
import * as Predicate from "effect/Predicate"
import type { Filter } from "../Filter.js"
import { checkLabels, checkText, illegal, toMillis } from "./arguments.js"
import type { Call } from "./call.js"

const keys = ["labels", "description", "olderThan", "parentId"]

const conditions = (filter: Filter): Array<Predicate.Predicate<Call>> => {
  if (typeof filter !== "object" || filter === null) throw illegal("filter", filter, "an object")
  const unknownKey = Object.keys(filter).find((key) => !keys.includes(key))
  if (unknownKey !== undefined) throw illegal("A key of filter", unknownKey, `one of ${keys.join(", ")}`)

  const { description, labels = {}, olderThan, parentId } = filter
  checkLabels("filter.labels", labels)
  // Much code that copies a record drops this key, which would widen the filter on its way to another process.
  if (Object.hasOwn(labels, "__proto__")) throw illegal("A key of filter.labels", "__proto__", "any other")
  checkText("filter.description", description)
  const all = Object.entries(labels).map(
    ([key, value]) =>
      (call: Call) =>
        call.labels[key] === value
  )
  if (description) all.push((call) => call.description?.includes(description) ?? false)
  if (parentId !== undefined) {
    if (!Number.isInteger(parentId)) throw illegal("filter.parentId", parentId, "the id of a call")
    all.push((call) => call.parentId === parentId)
  }
  if (olderThan !== undefined) {
    const age = toMillis("filter.olderThan", olderThan)
    // Reading a clock is most of the cost of a scan, so each is read once.
    const times = new Map<Call["clock"], number>()
    all.push((call) => {
      if (!times.has(call.clock)) times.set(call.clock, call.now())
      return (times.get(call.clock) as number) - call.startedAt >= age
    })
  }
  return all
}

export const compile = (filter: Filter = {}): Predicate.Predicate<Call> => Predicate.every(conditions(filter))

export const compileForCancel = (filter: Filter): Predicate.Predicate<Call> => {
  const all = conditions(filter)
  if (all.length > 0) return Predicate.every(all)
  throw new Cause.IllegalArgumentException(
    `filter names nothing, but must give one of ${keys.join(", ")}. To cancel every call, use cancelAll`
  )
}
