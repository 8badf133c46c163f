import type { JSX } from "preact"
import { useEffect, useRef } from "preact/hooks"
import { toQuery } from "../model/filter.js"
import { isPartial } from "../model/gaps.js"
import { total } from "../model/history.js"
import { type View, viewNames, whyUnusable } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import { runningIn } from "../model/rows.js"
import { Action } from "./Action.js"
import { Calls } from "./Calls.js"
import { FilterForm } from "./FilterForm.js"
import { Groups } from "./Groups.js"
import { Instances } from "./Instances.js"
import { Labels } from "./Labels.js"
import { Limits } from "./Limits.js"
import { type Actions, useSession } from "./session.js"
import { Timings } from "./Timings.js"

const views: Record<View, (props: object) => JSX.Element> = {
  operations: Groups,
  labels: Labels,
  instances: Instances,
  calls: Calls,
  timings: Timings
}

/** Those of the filter are offered while the server accepts it. A cancel also needs a call that matches, or may match. */
const ActionBar = ({ actions: { addLimit, cancel } }: { readonly actions: Actions }): JSX.Element => {
  const { client, place, stats } = useSession()
  const query = whyUnusable(place) === undefined ? toQuery(place.filter) : ""
  const { value } = usePoll(query === "" ? undefined : () => client.transactions(query, 0), query)
  const matches = value !== undefined && (runningIn(value).running > 0 || value.unreachable.length > 0)
  const busy = stats.value !== undefined && (total(stats.value, "running") > 0 || isPartial(stats.value))
  return (
    <div class="actions">
      <Action hint="Needs a filter" offered={value !== undefined} onPress={() => addLimit(place.filter)}>
        Limit filtered
      </Action>
      <Action
        hint="Needs a filter that matches a running call"
        offered={matches}
        onPress={() => cancel({ filter: place.filter }, "ask first")}
      >
        Cancel filtered
      </Action>
      <Action offered={busy} onPress={() => cancel("all", "ask first")}>
        Cancel all
      </Action>
    </div>
  )
}

/** The calls in flight, under one filter, in the view that the operator picks. */
export const InFlight = (): JSX.Element => {
  const { actions, go, place } = useSession()
  const problem = whyUnusable(place)
  const Shown = views[place.view]

  // The button that led to this place may be gone, and with it the keyboard's focus.
  const view = useRef<HTMLDivElement>(null)
  const first = useRef(place).current
  useEffect(() => {
    const lost = document.activeElement?.matches("body, :disabled")
    if (lost && place !== first) view.current?.focus({ preventScroll: true })
  }, [place])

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
        {actions && <ActionBar actions={actions} />}
      </div>
      <FilterForm />
      <div ref={view} class="view" role="group" aria-label={viewNames[place.view]} tabIndex={-1}>
        {problem === undefined ? <Shown /> : <p class="empty problem">{problem}</p>}
      </div>
      <Limits />
    </section>
  )
}
