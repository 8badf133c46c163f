import type { JSX } from "preact"
import { noFilter } from "../model/filter.js"
import { cut, duration, nameOf } from "../model/format.js"
import type { Row } from "../model/rows.js"
import { Action } from "./Action.js"
import { LabelChips } from "./LabelChips.js"
import { useSession } from "./session.js"

const MAX_INDENT = 6

/** A finger does not hover, so it holds no rows. On a narrow screen the header can grow, and push the whole table down. */
const mayHaveMoved = (event: Event): boolean =>
  (event instanceof PointerEvent && event.pointerType === "touch") || matchMedia("(max-width: 719px)").matches

const TimeLeft = ({ row: { call, presence } }: { readonly row: Row }): JSX.Element => {
  if (presence !== "listed") return <span class="muted">{presence === "ended" ? "ended" : "no answer"}</span>
  if (call.state === "stopping") return <span class="badge stopping">stopping</span>
  if (call.remaining === null) return <span class="muted">no deadline</span>
  const share = call.remaining / (call.elapsed + call.remaining || 1)
  return (
    <span class={share < 0.25 ? "gauge low" : "gauge"}>
      <progress value={share} aria-hidden="true" />
      {duration(call.remaining)}
    </span>
  )
}

/** The keyboard stops at the name and at Cancel. The detail view has the rest. */
export const CallRow = ({ row }: { readonly row: Row }): JSX.Element => {
  const { actions, list, open } = useSession()
  const { call, depth, instance, presence } = row
  const { traceId } = call
  const statement = call.openSpans?.at(-1)?.statement
  const cancellable = presence === "listed" && call.state === "running"
  return (
    <tr class={presence === "listed" ? call.state : "gone"}>
      <td class="name" style={{ "--depth": Math.min(depth, MAX_INDENT) }}>
        {depth > 0 && <span class="branch" role="img" aria-label="child:" />}
        <div class="changing">
          <button class="open" aria-haspopup="dialog" onClick={() => open(row)}>
            <bdi>{nameOf(call)}</bdi>
          </button>
          {statement !== undefined && <code class="statement">{cut(statement, 120)}</code>}
          <div class="about">
            <span>
              #{call.id} on <bdi>{cut(instance)}</bdi>
            </span>
            {traceId && (
              <button class="link" tabIndex={-1} onClick={() => list({ ...noFilter, traceId })}>
                trace {traceId.slice(0, 8)}
              </button>
            )}
            <LabelChips call={call} inRow />
          </div>
        </div>
      </td>
      <td class="age">{duration(call.elapsed)}</td>
      <td class="left">
        <TimeLeft row={row} />
      </td>
      {actions && (
        <td class="action">
          <Action
            label={`Cancel ${nameOf(call)}`}
            offered={cancellable}
            onPress={(event) => actions.cancel(row, mayHaveMoved(event) ? "ask first" : "at once")}
          >
            Cancel
          </Action>
        </td>
      )}
    </tr>
  )
}
