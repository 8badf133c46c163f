import type { Answers } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { noFilter } from "../model/filter.js"
import { cut, listOf, plural, timeOfDay } from "../model/format.js"
import { type Absent, describeAbsent } from "../model/gaps.js"
import type { Polled } from "../model/poll.js"
import { useSession } from "./session.js"

interface Props {
  readonly of: Polled<Absent & Partial<Answers<unknown>>>
  /** What an instance leaves out when its answer is too large. */
  readonly unit?: string
  /** What an outdated instance cannot do. */
  readonly task?: string
  /** Leaves out the way to the calls of an outdated instance. */
  readonly textOnly?: boolean
}

/** Says who and what is missing from an answer. Each view has its own, since an instance may miss only one question. */
export const Gaps = ({ of: { at, stale, value }, task, textOnly, unit = "call" }: Props): JSX.Element | null => {
  const { list } = useSession()
  if (value === undefined) return null
  const shortened = (value.answers ?? []).filter(({ omitted }) => omitted)
  const omitted = shortened.reduce((sum, answer) => sum + (answer.omitted ?? 0), 0)
  const sentences = [
    ...(stale && at ? [`As of ${timeOfDay(at)}.`] : []),
    ...describeAbsent(value, task),
    ...(omitted > 0 ? [`${listOf(shortened.map(({ instance }) => instance))} left out ${plural(omitted, unit)}.`] : [])
  ]
  if (sentences.length === 0) return null
  return (
    <p class="gaps">
      {sentences.join(" ")}
      {!textOnly &&
        value.outdated?.slice(0, 3).map((instance) => (
          <button key={instance} class="link" onClick={() => list({ ...noFilter, instance })}>
            List the calls of <bdi>{cut(instance, 100)}</bdi>
          </button>
        ))}
    </p>
  )
}
