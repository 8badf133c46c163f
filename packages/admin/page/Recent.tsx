import type { Answers, Summary } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { cut, duration, nameOf, timeOfDay } from "./format.js"

const SHOWN = 100

export const Recent = ({ recent }: { readonly recent: Answers<ReadonlyArray<Summary>> | undefined }): JSX.Element => {
  const latest = (recent?.answers ?? [])
    .flatMap(({ instance, value }) =>
      value.map((call) => ({ instance, call, endedAt: Date.parse(call.startedAt) + call.elapsed }))
    )
    .sort((a, b) => b.endedAt - a.endedAt)
    .slice(0, SHOWN)
  return (
    <section class="card recent" aria-labelledby="recent">
      <h2 id="recent">Recent timeouts and cancellations</h2>
      {latest.length === 0 && <p class="empty">{recent === undefined ? "Loading…" : "None so far."}</p>}
      <ol tabIndex={latest.length === 0 ? -1 : 0}>
        {latest.map(({ call, endedAt, instance }) => (
          <li key={`${call.id} ${instance}`} class={call.state}>
            <bdi title={nameOf(call)}>{nameOf(call)}</bdi>
            <time class="muted">{timeOfDay(endedAt)}</time>
            <span class="why">
              <b>
                {call.state === "timedOut" ? "Timed out" : "Cancelled"}: {cut(call.reason ?? "")}
              </b>{" "}
              after {duration(call.elapsed)} on <bdi>{cut(instance)}</bdi>
            </span>
          </li>
        ))}
      </ol>
    </section>
  )
}
