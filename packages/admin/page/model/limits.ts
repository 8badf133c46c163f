import type { LimitSummary } from "@effect-inflight/fleet"
import { conditionNames, conditionsOf, type Filter, noFilter, withLabels } from "./filter.js"
import { count, cut, plural } from "./format.js"

/** What the page calls the fields of a new limit. */
export const limitFields = { max: "Calls at once", duration: "For how long", name: "Why" } as const

/** The conditions that a limit cannot have, since it judges calls as they start, on every instance. */
const unfit: Partial<Record<keyof Filter, string>> = {
  olderThan: "a call has no age when it starts",
  traceId: "a trace is one request, which has begun",
  instance: "a limit holds on every instance",
  id: "that call has started already",
  parentId: "that call has started already"
}

/** Why a filter cannot be a limit. No condition is ever dropped, because the rest would match too much. */
export const whyNotALimit = (filter: Filter): string | undefined => {
  const reasons = conditionsOf(filter).flatMap(([key, value]) => {
    const why = unfit[key] ?? (value.trim() === "" ? "it is blank" : undefined)
    return why === undefined ? [] : [`A limit cannot have the condition “${conditionNames[key]}”: ${why}.`]
  })
  return reasons.length === 0 ? undefined : reasons.join(" ")
}

/** The filter that lists the calls under a limit. */
export const filterOf = ({ filter = {} }: LimitSummary): Filter => {
  const { description = "", ignoreCase, labels = {}, operation = "" } = filter
  return withLabels(
    { ...noFilter, description, operation, ignoreCase: ignoreCase ? "true" : "" },
    Object.entries(labels)
  )
}

/** As "Blocks tenant:acme", "At most 2 of GET /reports" or "At most 5 calls for each host". */
export const describeLimit = (limit: LimitSummary): string => {
  const { max, per } = limit
  const calls = conditionsOf(filterOf(limit)).map(([key, value]) =>
    key === "ignoreCase" ? "in any case" : key === "description" ? `“${cut(value, 80)}”` : cut(value, 80)
  )
  const which = calls.join(", ")
  const each = per === undefined ? "" : ` for each ${per === "operation" ? per : cut(per.label, 60)}`
  if (max === 0) return `Blocks ${which || "all calls"}`
  return `At most ${which === "" ? plural(max, "call") : `${count(max)} of ${which}`}${each}`
}
