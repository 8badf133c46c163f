import type { JSX } from "preact"
import { toQuery } from "../model/filter.js"
import { isPartial } from "../model/gaps.js"
import { total } from "../model/history.js"
import { type View, viewNames, whyUnusable } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import { totalOf } from "../model/rows.js"
import { Calls } from "./Calls.js"
import { FilterForm } from "./FilterForm.js"
import { Groups } from "./Groups.js"
import { Instances } from "./Instances.js"
import { Labels } from "./Labels.js"
import { useSession } from "./session.js"

const views: Record<View, (props: object) => JSX.Element> = {
  operations: Groups,
  labels: Labels,
  instances: Instances,
  calls: Calls
}

/** It is offered while the server accepts the filter, and some call matches it or may match it. */
const CancelFiltered = (): JSX.Element => {
  const { cancel, client, place } = useSession()
  const query = toQuery(place.filter)
  const { value } = usePoll(() => client.transactions(query, 0), query)
  return (
    <button
      class="danger"
      disabled={value === undefined || (totalOf(value) === 0 && value.unreachable.length === 0)}
      onClick={() => cancel?.({ filter: place.filter }, "ask first")}
    >
      Cancel filtered
    </button>
  )
}

/** The calls in flight, under one filter, in the view that the operator picks. */
export const InFlight = (): JSX.Element => {
  const { cancel, go, place, stats } = useSession()
  const problem = whyUnusable(place)
  const idle = stats.value === undefined || (total(stats.value, "running") === 0 && !isPartial(stats.value))
  const Shown = views[place.view]
  return (
    <section class="card in-flight" aria-label="Calls in flight">
      <div class="bar">
        <nav aria-label="Views">
          {(Object.keys(viewNames) as Array<View>).map((view) => (
            <button key={view} aria-current={view === place.view} onClick={() => go({ view })}>
              {viewNames[view]}
            </button>
          ))}
        </nav>
        {cancel && (
          <div class="actions">
            {problem === undefined && toQuery(place.filter) !== "" ? (
              <CancelFiltered />
            ) : (
              <button disabled>Cancel filtered</button>
            )}
            <button class="danger" disabled={idle} onClick={() => cancel("all", "ask first")}>
              Cancel all
            </button>
          </div>
        )}
      </div>
      <FilterForm />
      {problem === undefined ? <Shown /> : <p class="empty problem">{problem}</p>}
    </section>
  )
}
