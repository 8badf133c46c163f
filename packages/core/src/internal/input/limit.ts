/**
 * Turns a limit as users write it into a checked rule.
 */
import type { Clock } from "effect/Clock"
import * as Predicate from "effect/Predicate"
import type { GroupBy } from "../../model/Filter.js"
import type { Limit } from "../../model/Limit.js"
import type { Entry } from "../call.js"
import { IllegalArgument } from "../effect/cause.js"
import type { DurationInput } from "../effect/time.js"
import { checkKeys, illegal, toMillis } from "./arguments.js"
import { checkGroupBy, conditions, labelOf } from "./filter.js"

const LONGEST_NAME = 200
const LONGEST_DURATION = 24 * 3_600_000

export interface Rule extends Limit {
  readonly id: string
  /** The key under which it counts a call that has these operations, or `undefined` if the call passes. */
  readonly keyOf: (entry: Entry, operations: ReadonlyArray<string>) => string | undefined
  /** Absent for a limit of the layer. */
  readonly expiry?: { readonly clock: Clock; readonly at: number }
}

const keyPer = (per: GroupBy | undefined): Rule["keyOf"] => {
  if (per === undefined) return () => ""
  return per === "operation" ? (_, [operation]) => operation : (entry) => labelOf(entry, per.label)
}

/** The fields are read by name, since a spread would drop one that is a getter, and so widen the limit. */
const copyOf = ({ description, ignoreCase, labels, operation }: NonNullable<Limit["filter"]>): Limit["filter"] => ({
  ...(labels !== undefined && { labels: { ...labels } }),
  ...(operation !== undefined && { operation }),
  ...(description !== undefined && { description }),
  ...(ignoreCase !== undefined && { ignoreCase })
})

/** `field` is how errors name the limit. */
export const readLimit = (field: string, limit: Limit, id: string): Rule => {
  checkKeys(field, limit, ["name", "max", "filter", "per"])
  const { max, name } = limit
  if (typeof name !== "string" || name.trim() === "" || name.length > LONGEST_NAME) {
    throw illegal(`${field}.name`, name, `a text of 1 to ${LONGEST_NAME} characters`)
  }
  if (!Number.isSafeInteger(max) || max < 0) throw illegal(`${field}.max`, max, "a whole number, 0 or more")
  if (limit.per !== undefined) checkGroupBy(`${field}.per`, limit.per)
  if (limit.filter !== undefined) {
    checkKeys(`${field}.filter`, limit.filter, ["labels", "operation", "description", "ignoreCase"])
    conditions(limit.filter, `${field}.filter`)
  }
  const filter = limit.filter && copyOf(limit.filter)
  const per = typeof limit.per === "object" ? { label: limit.per.label } : limit.per
  const { operation, ...rest } = filter ?? {}
  const [matches, keyOf] = [Predicate.every(conditions(rest)), keyPer(per)]
  return {
    id,
    name,
    max,
    ...(filter && { filter }),
    ...(per && { per }),
    keyOf: (entry, operations) =>
      (operation === undefined || operations.includes(operation)) && matches(entry)
        ? keyOf(entry, operations)
        : undefined
  }
}

/** A slip in a limit that is added to a running system must not refuse every call. */
export const readAddedLimit = (limit: Limit, id: string): Rule => {
  const rule = readLimit("limit", limit, id)
  if (rule.max > 0 || conditions(rule.filter ?? {}).length > 0) return rule
  throw new IllegalArgument(
    "limit.filter names nothing, but with a max of 0 must give labels, operation or description"
  )
}

export const readLimitDuration = (duration: DurationInput): number => {
  const millis = toMillis("duration", duration)
  if (millis > 0 && millis <= LONGEST_DURATION) return millis
  throw new IllegalArgument(`duration is ${millis} ms, but must be more than zero and at most 24 hours`)
}

export const readLayerLimits = (limits: ReadonlyArray<Limit> = []): ReadonlyArray<Rule> => {
  if (!Array.isArray(limits)) throw illegal("limits", limits, "an array")
  return limits.map((limit: Limit, at) => readLimit(`limits[${at}]`, limit, `layer-${at + 1}`))
}
