import type { Answers } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { toQuery } from "../model/filter.js"
import { cut, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { findNearMisses, hintsFor } from "../model/nearMisses.js"
import { type Polled, usePoll } from "../model/poll.js"
import { limitFor, sizeOfFleet } from "../model/rows.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"

const NearMisses = (): JSX.Element => {
  const { client, go, place, stats } = useSession()
  const limit = limitFor(sizeOfFleet(stats.value))
  const { value } = usePoll(() => findNearMisses(client, place.filter, limit), toQuery(place.filter))
  return (
    <>
      {value?.length === 0 &&
        hintsFor(place.filter).map((hint) => (
          <p key={hint} class="hint">
            {hint}
          </p>
        ))}
      {value?.map(({ filter, how, total }) => (
        <button key={how} class="link" onClick={() => go({ filter })}>
          Show {plural(total, "call")} {cut(how)}
        </button>
      ))}
    </>
  )
}

/** Stands in for a view that has no rows, and says why it has none. */
export const Empty = ({ of }: { readonly of: Polled<Answers<unknown>> }): JSX.Element => {
  const { filter } = useSession().place
  const { problem, value } = of
  if (value === undefined)
    return <p class={problem ? "empty problem" : "empty"}>{cut(problem?.message ?? "Loading…")}</p>
  const filtered = toQuery(filter) !== ""
  const none = filtered ? "No call matches the filter" : "No calls in flight"
  const unknownInstance = filter.instance !== "" && value.answers.length === 0 && !isPartial(value)
  return (
    <>
      <div class="empty">
        <p>
          {unknownInstance
            ? `No instance is named ${cut(filter.instance)}. It may have stopped, and a restarted one has a new name.`
            : `${none}${isPartial(value) ? " on the instances that answered" : ""}.`}
        </p>
        {filtered && <NearMisses />}
      </div>
      <Gaps of={of} />
    </>
  )
}
