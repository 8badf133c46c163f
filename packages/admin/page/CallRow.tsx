import type { JSX } from "preact"
import { cut, duration, nameOf } from "./format.js"
import type { Row } from "./rows.js"

export interface RowActions {
  readonly onLabel: (pair: string) => void
  /** Absent with a read token. `sure` is `false` when the row may have moved just before it was hit. */
  readonly onCancel: ((row: Row, sure: boolean) => void) | undefined
}

const MAX_LABELS = 12
const MAX_INDENT = 6

const byTouch = (event: Event): boolean => event instanceof PointerEvent && event.pointerType === "touch"

const TimeLeft = ({ row: { call, presence } }: { readonly row: Row }): JSX.Element => {
  if (presence !== "listed") return <span class="muted">{presence === "ended" ? "ended" : "no answer"}</span>
  if (call.state === "stopping") {
    return (
      <span class="badge stopping" title="The call has its outcome, but its work has not ended">
        stopping
      </span>
    )
  }
  if (call.remaining === null) return <span class="muted">no deadline</span>
  const share = call.remaining / (call.elapsed + call.remaining || 1)
  return (
    <span class={share < 0.25 ? "gauge low" : "gauge"}>
      <progress value={share} aria-hidden="true" />
      {duration(call.remaining)}
    </span>
  )
}

export const CallRow = ({ onCancel, onLabel, row }: RowActions & { readonly row: Row }): JSX.Element => {
  const { call, depth, instance, presence } = row
  const name = nameOf(call)
  const labels = Object.entries(call.labels).map(([key, value]) => `${key}:${value}`)
  const cancellable = presence === "listed" && call.state === "running"
  return (
    <tr class={presence === "listed" ? call.state : "gone"}>
      <td class="name" title={name}>
        {depth > 0 && (
          <span class="branch" role="img" aria-label="child:" style={{ "--depth": Math.min(depth, MAX_INDENT) }} />
        )}
        <bdi>{name}</bdi> <span class="muted">#{call.id}</span>
      </td>
      <td class="labels" title={cut(labels.join("\n"))}>
        {labels.slice(0, MAX_LABELS).map((pair) => (
          // Out of the tab order, which goes from one Cancel to the next. The Labels field does the same.
          <button key={pair} class="chip" tabIndex={-1} onClick={() => onLabel(pair)}>
            <bdi>{cut(pair, 60)}</bdi>
          </button>
        ))}
      </td>
      <td class="instance" title={cut(instance)}>
        <bdi>{cut(instance)}</bdi>
      </td>
      <td class="age">{duration(call.elapsed)}</td>
      <td class="left">
        <TimeLeft row={row} />
      </td>
      {onCancel && (
        <td class="action">
          {/* Not `disabled`, which would drop the keyboard's focus. A finger does not hover, so it holds no rows. */}
          <button
            class="danger"
            aria-label={`Cancel ${name}`}
            aria-disabled={!cancellable}
            onClick={(event) => cancellable && onCancel(row, !byTouch(event))}
          >
            Cancel
          </button>
        </td>
      )}
    </tr>
  )
}
