import type { Answers, Stats } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import type { Access, Client } from "../model/api.js"
import { cut, listOf, plural, timeOfDay } from "../model/format.js"
import { type Polled, usePoll } from "../model/poll.js"
import { useSession } from "./session.js"

interface Props {
  readonly access: Access | undefined
  /** Asks every instance, whatever `only` is. */
  readonly fleet: Client
  readonly only: string | undefined
  readonly onOnly: (instance: string | undefined) => void
  readonly onSignOut: () => void
}

type Status = readonly [level: string, text: string]

const describe = ({ at, problem, stale, value }: Polled<Answers<Stats>>): Status => {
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

const describeAlone = (instance: string, whole: Polled<unknown>): Status => {
  const rest = whole.problem ? `${cut(whole.problem.message)}.` : whole.value ? "The fleet answers again." : ""
  return ["partial", `Showing only ${cut(instance, 100)}. ${rest}`]
}

/** On a wide screen it has one height whatever it says, so that a change of state moves nothing below it. */
export const Header = ({ access, fleet, only, onOnly, onSignOut }: Props): JSX.Element => {
  const { stats } = useSession()
  const cutOff = only === undefined && stats.problem?.status === 503
  const serving = usePoll(cutOff ? fleet.serving : undefined, String(cutOff)).value?.answers[0]?.instance
  const whole = usePoll(only === undefined ? undefined : fleet.stats, only)
  const [level, text] = only === undefined || stats.stale ? describe(stats) : describeAlone(only, whole)
  return (
    <header>
      <h1>In flight</h1>
      <p class={`status ${level}`} aria-live="polite" title={text}>
        <span>{text}</span>
      </p>
      {(only ?? serving) !== undefined && (
        <button class="scope primary" onClick={() => onOnly(only === undefined ? serving : undefined)}>
          {only === undefined ? "Show this instance alone" : "Show all instances"}
        </button>
      )}
      {access && (
        <span class="who">
          {access.name === undefined ? (
            "Shared token"
          ) : (
            <>
              Token of <bdi>{cut(access.name, 60)}</bdi>
            </>
          )}
        </span>
      )}
      {access?.canCancel === false && <span class="badge">Read only</span>}
      <button onClick={onSignOut}>Sign out</button>
    </header>
  )
}
