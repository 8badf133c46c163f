import type { Answers } from "@effect-inflight/fleet"
import { listOf } from "./format.js"

/** Who has no part in an answer. */
export type Absent = Omit<Answers<unknown>, "answers">

/** A sentence for each reason why an answer may not speak for the whole fleet. `task` is what an older version cannot do. */
export const describeAbsent = (
  { incomplete, outdated = [], unreachable }: Absent,
  task: string = "answer this"
): Array<string> => [
  ...(unreachable.length > 0 ? [`No answer from ${listOf(unreachable)}.`] : []),
  ...(outdated.length > 0
    ? [`${listOf(outdated)} ${outdated.length === 1 ? "runs" : "run"} an older version, which cannot ${task}.`]
    : []),
  ...(incomplete ? ["The list of instances may be incomplete."] : [])
]

export const isPartial = (answer: Absent): boolean => describeAbsent(answer).length > 0
