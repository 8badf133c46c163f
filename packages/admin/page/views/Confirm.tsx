import type { Answers } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { type Filter, noFilter, whyNotCancellable } from "../model/filter.js"
import { cut, nameOf, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { total } from "../model/history.js"
import type { Polled } from "../model/poll.js"
import { Conditions, Impossible } from "./Conditions.js"
import { Dialog } from "./Dialog.js"
import { Gaps } from "./Gaps.js"
import { useMatches } from "./matches.js"
import { type Target, useSession } from "./session.js"

interface QuestionProps {
  readonly text: string
  readonly filter?: Filter
  /** Where the number in the text comes from. */
  readonly count?: Polled<Answers<unknown>>
}

/** The focus starts on the harmless answer. There is no yes until the calls have been counted. */
const Question = ({ count, filter, text }: QuestionProps): JSX.Element => (
  <>
    <h2 id="confirm-title">{text}</h2>
    {filter && <Conditions of={filter} />}
    {count?.problem && <p class="problem">{cut(count.problem.message)}</p>}
    {count && <Gaps of={count} textOnly />}
    {count?.value && (count.value.unreachable.length > 0 || count.value.incomplete) && (
      <p>The cancel also goes to the instances that were not counted, so it may hit more calls.</p>
    )}
    {count?.value?.outdated && <p>Calls on an older version keep running.</p>}
    <p class="muted">Child calls end too. What a remote service has already done stays done.</p>
    <form class="actions" method="dialog">
      <button>Keep running</button>
      <button class="danger primary" value="yes" disabled={count !== undefined && count.value === undefined}>
        Yes, cancel
      </button>
    </form>
  </>
)

const AboutAll = (): JSX.Element => {
  const { stats } = useSession()
  const running = plural(stats.value ? total(stats.value, "running") : 0, "running call")
  const partial = stats.value !== undefined && isPartial(stats.value)
  return <Question text={partial ? `Cancel at least ${running}?` : `Cancel all ${running}?`} count={stats} />
}

const AboutFiltered = ({ filter }: { readonly filter: Filter }): JSX.Element => {
  const [matches = "the matching calls", count] = useMatches(filter)
  const why = whyNotCancellable(filter)
  if (why !== undefined)
    return <Impossible id="confirm-title" title="This filter cannot cancel" filter={filter} why={why} />
  return <Question text={`Cancel ${matches}?`} filter={filter} count={count} />
}

export const Confirm = (props: {
  readonly target: Target
  readonly onClose: (confirmed: boolean) => void
}): JSX.Element => {
  const { target } = props
  return (
    <Dialog name="confirm" onClose={(answer) => props.onClose(answer === "yes")}>
      {target === "all" ? (
        <AboutAll />
      ) : "filter" in target ? (
        <AboutFiltered filter={target.filter} />
      ) : (
        <Question text={`Cancel ${nameOf(target.call)}?`} filter={{ ...noFilter, instance: target.instance }} />
      )}
    </Dialog>
  )
}
