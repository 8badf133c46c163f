import type { JSX } from "preact"
import { useRef } from "preact/hooks"
import { toQuery } from "../model/filter.js"
import { cut } from "../model/format.js"
import { usePoll } from "../model/poll.js"
import { callsOf, limitFor, sizeOfFleet } from "../model/rows.js"
import { Groups } from "./Groups.js"
import { useSession } from "./session.js"

const MAX_KEYS = 12

/** Groups by a label that the operator picks. The keys on offer are those that have been seen on the oldest calls. */
export const Labels = (): JSX.Element => {
  const { client, go, place, stats } = useSession()
  const query = toQuery(place.filter)
  const sample = usePoll(() => client.transactions(query, limitFor(sizeOfFleet(stats.value))), query)
  const seen = useRef(new Set<string>()).current
  for (const { call } of sample.value ? callsOf(sample.value) : []) {
    for (const key of Object.keys(call.labels)) if (seen.size < MAX_KEYS) seen.add(key)
  }
  return (
    <>
      <div class="keys">
        <label>
          Group by
          <input
            value={place.key}
            placeholder="a label's key"
            spellcheck={false}
            autocapitalize="off"
            onInput={(event) => go({ key: event.currentTarget.value }, "typed")}
            onChange={() => go({}, "entered")}
          />
        </label>
        {[...seen].map((key) => (
          <button key={key} aria-pressed={key === place.key} onClick={() => go({ key })}>
            <bdi>{cut(key, 30)}</bdi>
          </button>
        ))}
      </div>
      {place.key.trim() === "" ? (
        <p class="empty">Pick or type a key, to count the calls for each of its values.</p>
      ) : (
        <Groups label={place.key.trim()} />
      )}
    </>
  )
}
