import type { Absent } from "./api.js"
import { listOf } from "./format.js"

/** A sentence for each reason why an answer may not speak for the whole fleet. */
export const describeAbsent = ({ incomplete, outdated = [], unreachable }: Absent): Array<string> => [
  ...(unreachable.length > 0 ? [`No answer from ${listOf(unreachable)}.`] : []),
  ...(outdated.length > 0
    ? [`${listOf(outdated)} ${outdated.length === 1 ? "runs" : "run"} an older version, which cannot answer this.`]
    : []),
  ...(incomplete ? ["The list of instances may be incomplete."] : [])
]

export const isPartial = (answer: Absent): boolean => describeAbsent(answer).length > 0
