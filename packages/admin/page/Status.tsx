import type { Answers, Stats } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { cut, plural, timeOfDay } from "./format.js"
import type { Polled } from "./poll.js"

interface Props {
  readonly stats: Polled<Answers<Stats>>
  readonly problem: Polled<unknown>["problem"]
}

const describe = ({ problem, stats }: Props): readonly [level: string, text: string] => {
  if (problem !== undefined) {
    const age = stats.at === undefined ? "" : ` Showing ${timeOfDay(stats.at)}.`
    return ["down", `${cut(problem.message)}. Trying again.${age}`]
  }
  if (stats.value === undefined) return ["", "Connecting…"]
  const { answers, unreachable } = stats.value
  if (unreachable.length === 0) return ["live", `Live · ${plural(answers.length, "instance")}`]
  const all = plural(answers.length + unreachable.length, "instance")
  return ["partial", `${unreachable.length} of ${all} unreachable, and not shown: ${cut(unreachable.join(", "))}`]
}

/** It has one height whatever it says, so that a change of state moves nothing below it. */
export const Status = (props: Props): JSX.Element => {
  const [level, text] = describe(props)
  return (
    <p class={`status ${level}`} aria-live="polite" title={text}>
      <span>{text}</span>
    </p>
  )
}
