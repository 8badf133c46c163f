import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { describeEnding, type Ending, endingsFor, toEndings, wasRefused } from "../model/endings.js"
import { toQuery } from "../model/filter.js"
import { count, cut, duration, nameOf, timeOfDay } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { whyUnusable } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import { sizeOfFleet } from "../model/rows.js"
import { Gaps } from "./Gaps.js"
import { useHold } from "./hold.js"
import { useSession } from "./session.js"

const Entry = ({ ending }: { readonly ending: Ending }): JSX.Element => {
  const { open, stats } = useSession()
  const { call, endedAt, instance, times } = ending
  const span = call.openSpans?.at(-1)
  const waitedOn = call.waitingOn ? nameOf(call.waitingOn) : (span?.statement ?? span?.name)
  return (
    <li class={call.state}>
      <button class="open" aria-haspopup="dialog" onClick={() => open(ending)}>
        <bdi>{nameOf(call, 120)}</bdi>
      </button>
      <span class="why">
        <b>{cut(describeEnding(call))}</b>
        {wasRefused(call) ? times > 1 && `, at least ${count(times)} times` : `, after ${duration(call.elapsed)}`}
        {sizeOfFleet(stats.value) > 1 && (
          <>
            {" "}
            on <bdi>{cut(instance)}</bdi>
          </>
        )}
      </span>
      <time>{timeOfDay(endedAt)}</time>
      {waitedOn !== undefined && (
        <span class="waited">
          waiting on <bdi>{cut(waitedOn, 80)}</bdi>
        </span>
      )}
    </li>
  )
}

export const Recent = (): JSX.Element => {
  const { client, place, stats } = useSession()
  const query = toQuery(place.filter)
  const usable = whyUnusable(place) === undefined
  const limit = endingsFor(place.filter.instance === "" ? sizeOfFleet(stats.value) : 1)
  const recent = usePoll(usable ? () => client.recent(query, limit) : undefined, `${usable} ${query}`)
  const endings = useMemo(() => (recent.value ? toEndings(recent.value) : []), [recent.value])
  // A new entry belongs at the top, where it would move all the others, so it waits.
  const { held, listeners, shown } = useHold(endings, (before) => before, query)
  const newer = endings.filter(({ endedAt }) => endedAt > (shown[0]?.endedAt ?? 0)).length
  const where = recent.value && isPartial(recent.value) ? "on the instances that answered" : "so far"
  const none = `${query === "" ? "None" : "None matches the filter"} ${where}.`
  const waiting = usable ? cut(recent.problem?.message ?? "Loading…") : "The filter cannot be read."
  return (
    <section class="card recent" aria-labelledby="recent">
      <div class="title">
        <h2 id="recent">{query === "" ? "Recent timeouts and cancellations" : "Recent, under the filter"}</h2>
        {held && <span class="held">{newer > 0 ? `Held · ${count(newer)} new` : "Held"}</span>}
      </div>
      {shown.length === 0 && <p class="empty">{recent.value ? none : waiting}</p>}
      <div class="scroller" {...listeners}>
        <ol>
          {shown.map((ending) => (
            <Entry key={ending.key} ending={ending} />
          ))}
        </ol>
      </div>
      <Gaps of={recent} unit="earlier call" textOnly />
    </section>
  )
}
