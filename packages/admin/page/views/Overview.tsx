import type { Answers, Stats } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo, useRef } from "preact/hooks"
import { count } from "../model/format.js"
import { type Counter, type History, outcomes, record, total } from "../model/history.js"
import type { Polled } from "../model/poll.js"
import { Chart } from "./Chart.js"
import { Gaps } from "./Gaps.js"

const names: Record<Counter, string> = {
  running: "Running",
  stopping: "Stopping",
  succeeded: "Succeeded",
  failed: "Failed",
  timedOut: "Timed out",
  cancelled: "Cancelled"
}

export const Overview = ({ stats }: { readonly stats: Polled<Answers<Stats>> }): JSX.Element => {
  const { at, value } = stats
  const history = useRef<History>({ samples: [] })
  const { samples } = (history.current = useMemo(
    () => (value && at ? record(history.current, value, at) : history.current),
    [value]
  ))
  const counts = (keys: ReadonlyArray<Counter>): JSX.Element => (
    <dl class="counts">
      {keys.map((key) => (
        <div key={key} class={key}>
          <dt>{names[key]}</dt>
          <dd>{value === undefined ? "–" : count(total(value, key))}</dd>
        </div>
      ))}
    </dl>
  )
  return (
    <section class="card overview" aria-label="Counts">
      <div>
        {counts(["running", "stopping"])}
        <Chart title="Calls in flight" samples={samples} series={["running"]} values={({ inFlight }) => [inFlight]} />
      </div>
      <div>
        {counts(outcomes)}
        <Chart title="Outcomes per second" samples={samples} series={outcomes} values={({ rates }) => rates} />
      </div>
      <Gaps of={stats} />
    </section>
  )
}
