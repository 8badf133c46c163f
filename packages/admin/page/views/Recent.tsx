import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { describeEnding, endingsFor, toEndings, wasRefused } from "../model/endings.js"
import { count, cut, duration, nameOf, timeOfDay } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { usePoll } from "../model/poll.js"
import { keyOf, sizeOfFleet } from "../model/rows.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"

export const Recent = (): JSX.Element => {
  const { client, open, stats } = useSession()
  const recent = usePoll(() => client.recent(endingsFor(sizeOfFleet(stats.value))))
  const endings = useMemo(() => (recent.value ? toEndings(recent.value) : []), [recent.value])
  const none = recent.value && isPartial(recent.value) ? "None on the instances that answered." : "None so far."
  return (
    <section class="card recent" aria-labelledby="recent">
      <h2 id="recent">Recent timeouts and cancellations</h2>
      {endings.length === 0 && <p class="empty">{recent.value ? none : cut(recent.problem?.message ?? "Loading…")}</p>}
      <ol>
        {endings.map(({ call, endedAt, instance, times }) => {
          const waitedOn = call.openSpans?.at(-1)
          return (
            <li key={wasRefused(call) ? `${call.reason} ${instance}` : keyOf(instance, call.id)} class={call.state}>
              <button class="open" aria-haspopup="dialog" onClick={() => open({ instance, call })}>
                <bdi>{nameOf(call, 120)}</bdi>
              </button>
              <time class="muted">{timeOfDay(endedAt)}</time>
              <span class="why">
                <b>{cut(describeEnding(call))}</b>{" "}
                {wasRefused(call)
                  ? times > 1 && `with at least ${count(times - 1)} more`
                  : `after ${duration(call.elapsed)}`}{" "}
                on <bdi>{cut(instance)}</bdi>
                {waitedOn && (
                  <>
                    , waiting on <bdi>{cut(waitedOn.statement ?? waitedOn.name, 80)}</bdi>
                  </>
                )}
              </span>
            </li>
          )
        })}
      </ol>
      <Gaps of={recent} unit="earlier call" />
    </section>
  )
}
