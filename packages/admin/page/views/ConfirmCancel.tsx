import type { Answers } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { type Filter, noFilter, whyNotCancellable } from "../model/filter.js"
import { cut, nameOf, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { total } from "../model/history.js"
import type { Polled } from "../model/poll.js"
import { Conditions, Impossible } from "./Conditions.js"
import { Gaps } from "./Gaps.js"
import { useMatches } from "./matches.js"
import { type Asking, Question } from "./Question.js"
import { type Target, useSession } from "./session.js"

interface Props extends Asking {
  readonly text: string
  readonly filter?: Filter
  /** Where the number in the text comes from. */
  readonly count?: Polled<Answers<unknown>>
}

const Cancel = ({ count, filter, ...question }: Props): JSX.Element => (
  <Question {...question} no="Keep running" yes="Yes, cancel" ready={count === undefined || count.value !== undefined}>
    {filter && <Conditions of={filter} />}
    {count?.problem && <p class="problem">{cut(count.problem.message)}</p>}
    {count && <Gaps of={count} textOnly />}
    {count?.value && (count.value.unreachable.length > 0 || count.value.incomplete) && (
      <p>The cancel also goes to the instances that were not counted, so it may hit more calls.</p>
    )}
    {count?.value?.outdated && <p>Calls on an older version keep running.</p>}
    <p class="muted">Child calls end too. What a remote service has already done stays done.</p>
  </Question>
)

const CancelAll = (asking: Asking): JSX.Element => {
  const { stats } = useSession()
  const running = plural(stats.value ? total(stats.value, "running") : 0, "running call")
  const partial = stats.value !== undefined && isPartial(stats.value)
  return <Cancel {...asking} text={partial ? `Cancel at least ${running}?` : `Cancel all ${running}?`} count={stats} />
}

const CancelFiltered = ({ filter, ...asking }: Asking & { readonly filter: Filter }): JSX.Element => {
  const [matches = "the matching calls", count] = useMatches(filter)
  return <Cancel {...asking} text={`Cancel ${matches}?`} filter={filter} count={count} />
}

export const ConfirmCancel = ({ target, ...asking }: Asking & { readonly target: Target }): JSX.Element => {
  if (target === "all") return <CancelAll {...asking} />
  if ("call" in target) {
    return (
      <Cancel {...asking} text={`Cancel ${nameOf(target.call)}?`} filter={{ ...noFilter, instance: target.instance }} />
    )
  }
  const why = whyNotCancellable(target.filter)
  if (why === undefined) return <CancelFiltered {...asking} filter={target.filter} />
  return <Impossible title="This filter cannot cancel" filter={target.filter} why={why} onClose={asking.onClose} />
}
