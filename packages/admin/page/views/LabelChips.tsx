import type { Summary } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { withLabel } from "../model/filter.js"
import { count, cut } from "../model/format.js"
import { useSession } from "./session.js"

const MAX_IN_ROW = 6

/** A call's labels, each of which narrows the filter. Those of a row are short, and out of the tab order. */
export const LabelChips = ({ call, inRow }: { readonly call: Summary; readonly inRow?: boolean }): JSX.Element => {
  const { list, place } = useSession()
  const labels = Object.entries(call.labels)
  const shown = inRow ? labels.slice(0, MAX_IN_ROW) : labels
  return (
    <>
      {shown.map((pair) => (
        <button
          key={pair[0]}
          class="chip"
          tabIndex={inRow ? -1 : 0}
          // The rest of a text that was cut is unknown, so no filter can match it.
          disabled={call.cut === true && pair.some((text) => text.endsWith("…"))}
          onClick={() => list(withLabel(place.filter, pair))}
        >
          <bdi>{cut(pair.join(":"), inRow ? 60 : Infinity)}</bdi>
        </button>
      ))}
      {shown.length < labels.length && <span>+{count(labels.length - shown.length)}</span>}
    </>
  )
}
