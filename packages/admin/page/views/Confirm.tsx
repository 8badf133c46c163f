import type { Answers } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { conditionNames, conditionsOf, type Filter, toQuery } from "../model/filter.js"
import { cut, nameOf, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { total } from "../model/history.js"
import { type Polled, usePoll } from "../model/poll.js"
import { callsOf, limitFor, sizeOfFleet, totalOf } from "../model/rows.js"
import { Dialog } from "./Dialog.js"
import { Gaps } from "./Gaps.js"
import { type Target, useSession } from "./session.js"

interface QuestionProps {
  readonly text: string
  readonly conditions?: ReadonlyArray<readonly [name: string, value: string]>
  /** Where the number in the text comes from. */
  readonly count?: Polled<Answers<unknown>>
}

/** The focus starts on the harmless answer. There is no yes until the calls have been counted. */
const Question = ({ conditions = [], count, text }: QuestionProps): JSX.Element => (
  <>
    <h2 id="confirm-title">{text}</h2>
    {conditions.map(([name, value]) => (
      <p key={name}>
        <span class="muted">{name}</span> <bdi>{cut(value)}</bdi>
      </p>
    ))}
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
  const { client, stats } = useSession()
  const count = usePoll(() => client.transactions(toQuery(filter), limitFor(sizeOfFleet(stats.value))))
  const listing = count.value
  // Stopping calls are listed, but already have their outcome.
  const stopping = listing ? callsOf(listing).filter(({ call }) => call.state === "stopping").length : 0
  const howMany = listing
    ? `${isPartial(listing) ? "at least " : ""}${plural(totalOf(listing) - stopping, "matching call")}`
    : "the matching calls"
  const conditions = conditionsOf(filter).map(([key, value]) => [conditionNames[key], value] as const)
  return <Question text={`Cancel ${howMany}?`} conditions={conditions} count={count} />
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
        <Question text={`Cancel ${nameOf(target.call)}?`} conditions={[["Instance", target.instance]]} />
      )}
    </Dialog>
  )
}
