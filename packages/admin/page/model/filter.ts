import { readFlag } from "../../src/internal/text/flag.js"
import { findConflict, type Pair, readTyped, writeParameter, writeTyped } from "../../src/internal/text/labels.js"
import { cut } from "./format.js"

/** The conditions, as typed or clicked. An empty one is absent. The server checks all but the labels. */
export type Filter = Readonly<Record<keyof typeof conditionNames, string>>

export const conditionNames = {
  description: "Description",
  labels: "Labels",
  olderThan: "Older than",
  operation: "Operation",
  traceId: "Trace",
  instance: "Instance",
  id: "Call",
  parentId: "Parent",
  ignoreCase: "Any case"
} as const

export const conditionKeys = Object.keys(conditionNames) as ReadonlyArray<keyof Filter>

export const noFilter = Object.fromEntries(conditionKeys.map((key) => [key, ""])) as Filter

export const labelsOf = (filter: Filter): ReadonlyArray<Pair> => readTyped(filter.labels).pairs

/** The filter with these labels and no others. Of two values for a key, the later holds. */
export const withLabels = (filter: Filter, pairs: ReadonlyArray<Pair>): Filter => ({
  ...filter,
  labels: [...new Map(pairs)].map(writeTyped).join(" ")
})

/** Adds a label, in place of another value of its key. */
export const withLabel = (filter: Filter, pair: Pair): Filter => withLabels(filter, [...labelsOf(filter), pair])

/** Why the labels cannot be read. Such a filter is never sent, because what is left of it would match too much. */
export const whyUnreadable = (filter: Filter): string | undefined => {
  const { pairs, unread } = readTyped(filter.labels)
  if (unread !== "") return `Labels: “${cut(unread, 60)}” is not key:value. A value with a space goes in quotes.`
  const conflict = findConflict(pairs)
  return conflict === undefined ? undefined : `Labels: “${cut(conflict, 60)}” has two values, and a call has only one.`
}

/** The conditions that are in force. */
export const conditionsOf = (filter: Filter): ReadonlyArray<readonly [keyof Filter, string]> => {
  const description = filter.description.trim()
  const inForce: Filter = {
    ...filter,
    description,
    labels: labelsOf(filter).map(writeTyped).join(" "),
    olderThan: filter.olderThan.trim(),
    ignoreCase: description === "" ? "" : filter.ignoreCase
  }
  return conditionKeys.map((key) => [key, inForce[key]] as const).filter(([, value]) => value !== "")
}

/** The query of both the page's address and the API. It is empty when the filter names nothing. */
export const toQuery = (filter: Filter): string =>
  new URLSearchParams(
    conditionsOf(filter).flatMap(([key, value]) =>
      key === "labels" ? labelsOf(filter).map((pair) => ["label", writeParameter(pair)]) : [[key, value]]
    )
  ).toString()

/** The filter of a cancel, which names the same calls as `toQuery`. */
export const toCancelFilter = (filter: Filter): object => {
  const { ignoreCase, labels, ...texts } = Object.fromEntries(conditionsOf(filter))
  return {
    ...texts,
    ...(labels && { labels: Object.fromEntries(labelsOf(filter)) }),
    ...(ignoreCase && { ignoreCase: readFlag(ignoreCase) })
  }
}

/** Why the server, which lists the calls of this filter, would refuse to cancel by it. */
export const whyNotCancellable = (filter: Filter): string | undefined => {
  const blank = conditionsOf(filter).find(([, value]) => value.trim() === "")
  if (blank !== undefined) return `${conditionNames[blank[0]]} is blank, and a cancel takes no blank condition.`
  if (filter.instance !== "") return undefined
  if (filter.id !== "") {
    return `Each instance has its own call #${filter.id}. Use the Cancel in the call's row, or pick an instance first.`
  }
  const narrows = conditionsOf(filter).some(([key, value]) => key !== "olderThan" || /[1-9]/.test(value))
  return narrows ? undefined : "Every call is older than that. Give a longer age, or use Cancel all."
}
