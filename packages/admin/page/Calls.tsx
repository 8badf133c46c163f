import type { Answers, Listing } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo, useRef, useState } from "preact/hooks"
import { CallRow, type RowActions } from "./CallRow.js"
import { count, cut, plural } from "./format.js"
import { holdRows, type Row, toRows } from "./rows.js"

interface Props extends RowActions {
  readonly listing: Answers<Listing> | undefined
  readonly filtered: boolean
  readonly problem: string | undefined
}

/** Rows keep their places while the pointer or the keyboard is on them, so that nobody cancels the wrong call. */
export const Calls = ({ filtered, listing, problem, ...actions }: Props): JSX.Element => {
  const [pointing, setPointing] = useState(false)
  const [focused, setFocused] = useState(false)
  const held = pointing || focused
  const shown = useRef<ReadonlyArray<Row>>([])
  const rows = (shown.current = useMemo(
    () => (listing === undefined ? [] : held ? holdRows(shown.current, listing) : toRows(listing)),
    [listing, held]
  ))

  if (listing === undefined) return <p class={problem ? "empty problem" : "empty"}>{cut(problem ?? "Loading…")}</p>
  if (rows.length === 0) return <p class="empty">{filtered ? "No call matches the filter." : "No calls in flight."}</p>

  const total = listing.answers.reduce((sum, { value }) => sum + value.total, 0)
  const all = plural(total, filtered ? "matching call" : "call")
  return (
    <>
      <p class="caption">
        <span>{total > rows.length ? `The oldest ${count(rows.length)} of ${all}` : `${all}, oldest first`}</span>
        {held && <span class="held">Held while you point</span>}
      </p>
      <div
        class="scroller"
        onPointerEnter={() => setPointing(true)}
        onPointerMove={() => setPointing(true)}
        onPointerLeave={() => setPointing(false)}
        // A click also leaves the focus on a button, and that must not hold the rows for good.
        onFocusIn={(event) => setFocused((event.target as Element).matches(":focus-visible"))}
        onFocusOut={(event) => setFocused(focused && event.currentTarget.contains(event.relatedTarget as Node | null))}
      >
        <table>
          <thead>
            <tr>
              <th class="name">Call</th>
              <th class="labels">Labels</th>
              <th class="instance">Instance</th>
              <th class="age">Age</th>
              <th class="left">Time left</th>
              {actions.onCancel && <th class="action" aria-label="Action" />}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <CallRow key={row.key} row={row} {...actions} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  )
}
