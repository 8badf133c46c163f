import type { Answers, Stats } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { cut, listOf, plural, timeOfDay } from "../model/format.js"
import type { Polled } from "../model/poll.js"

const describe = ({ at, problem, stale, value }: Polled<Answers<Stats>>): readonly [level: string, text: string] => {
  if (problem !== undefined) {
    return ["down", `${cut(problem.message)}. Trying again.${at === undefined ? "" : ` Showing ${timeOfDay(at)}.`}`]
  }
  if (value === undefined) return ["", "Connecting…"]
  if (stale && at) return ["partial", `Waiting for an answer. Showing ${timeOfDay(at)}.`]
  const { answers, incomplete, unreachable } = value
  const all = plural(answers.length + unreachable.length, "instance")
  const draining = answers.filter((answer) => answer.value.draining).map(({ instance }) => instance)
  const some = (names: ReadonlyArray<string>, state: string): Array<string> =>
    names.length === 0 ? [] : [`${names.length} of ${all} ${state}: ${listOf(names)}`]
  const warnings = [
    ...some(unreachable, "unreachable, and not shown"),
    ...some(draining, "draining"),
    ...(incomplete ? [`${all}, and perhaps more`] : [])
  ]
  return warnings.length === 0 ? ["live", `Live · ${all}`] : ["partial", warnings.join(" · ")]
}

/** It has one height whatever it says, so that a change of state moves nothing below it. */
export const Status = ({ stats }: { readonly stats: Polled<Answers<Stats>> }): JSX.Element => {
  const [level, text] = describe(stats)
  return (
    <p class={`status ${level}`} aria-live="polite" title={text}>
      <span>{text}</span>
    </p>
  )
}
