import type { Answers, Stats } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo, useRef } from "preact/hooks"
import { Chart } from "./Chart.js"
import { count } from "./format.js"
import { type History, outcomes, record, total } from "./history.js"
import type { Polled } from "./poll.js"

const names: Record<keyof Stats, string> = {
  running: "Running",
  stopping: "Stopping",
  succeeded: "Succeeded",
  failed: "Failed",
  timedOut: "Timed out",
  cancelled: "Cancelled"
}

export const Overview = ({ stats: { at, value } }: { readonly stats: Polled<Answers<Stats>> }): JSX.Element => {
  const history = useRef<History>({ samples: [] })
  const { samples } = (history.current = useMemo(
    () => (value && at ? record(history.current, value, at) : history.current),
    [value]
  ))
  const counts = (keys: ReadonlyArray<keyof Stats>): JSX.Element => (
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
    <section class="overview" aria-label="Counts">
      <div class="card">
        {counts(["running", "stopping"])}
        <Chart title="Calls in flight" samples={samples} series={["running"]} values={({ inFlight }) => [inFlight]} />
      </div>
      <div class="card">
        {counts(outcomes)}
        <Chart title="Outcomes per second" samples={samples} series={outcomes} values={({ rates }) => rates} />
      </div>
    </section>
  )
}
