import type { ComponentChildren, JSX } from "preact"
import { useMemo, useRef, useState } from "preact/hooks"

interface Props<A> {
  readonly name: string
  readonly caption: string
  /** The class and the heading of each column. */
  readonly columns: ReadonlyArray<readonly [name: string, heading: string]>
  readonly rows: ReadonlyArray<A>
  /** The latest rows, in the places of those that are shown. */
  readonly hold: (shown: ReadonlyArray<A>) => ReadonlyArray<A>
  readonly row: (row: A) => JSX.Element
  readonly whenEmpty: JSX.Element
  /** Goes below the rows, where it moves none of them by appearing. */
  readonly children: ComponentChildren
}

/** Rows keep their places while the pointer or the keyboard is on them, so that nobody hits the wrong one. */
export const Table = <A,>(props: Props<A>): JSX.Element => {
  const [pointing, setPointing] = useState(false)
  const [focused, setFocused] = useState(false)
  const held = pointing || focused
  const shown = useRef<ReadonlyArray<A>>([])
  const rows = (shown.current = useMemo(() => (held ? props.hold(shown.current) : props.rows), [props.rows, held]))

  if (rows.length === 0) return props.whenEmpty
  return (
    <>
      <p class="caption">
        <span>{props.caption}</span>
        {held && <span class="held">Held while you point</span>}
      </p>
      <div
        class="scroller"
        role="group"
        aria-label={props.caption}
        tabIndex={0}
        onPointerEnter={() => setPointing(true)}
        onPointerMove={() => setPointing(true)}
        onPointerLeave={() => setPointing(false)}
        // A click also leaves the focus on a button, and that must not hold the rows for good.
        onFocusIn={(event) => setFocused((event.target as Element).matches(":focus-visible"))}
        onFocusOut={(event) => setFocused(focused && event.currentTarget.contains(event.relatedTarget as Node | null))}
      >
        <table class={props.name}>
          <thead>
            <tr>
              {props.columns.map(([name, heading]) => (
                <th key={name} class={name}>
                  <span>{heading}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(props.row)}</tbody>
        </table>
        {props.children}
      </div>
    </>
  )
}
