import type { ComponentChildren, JSX } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { useHold } from "./hold.js"

interface Props<A> {
  readonly name: string
  readonly caption: string
  /** The class and the heading of each column. */
  readonly columns: ReadonlyArray<
    readonly [name: string, heading: ComponentChildren, sort?: JSX.AriaAttributes["aria-sort"]]
  >
  readonly rows: ReadonlyArray<A>
  /** The latest rows, in the places of those that are shown. */
  readonly hold: (shown: ReadonlyArray<A>) => ReadonlyArray<A>
  /** Names the order of `rows`, where the operator can change it. */
  readonly order?: string
  readonly row: (row: A) => JSX.Element
  readonly whenEmpty: JSX.Element | null
  /** Goes below the rows, where it moves none of them by appearing. */
  readonly children: ComponentChildren
}

/** The text of a held row stays live, and may wrap differently. Its box keeps its height, or the rows below would move. */
const keepHeights = (table: Element, held: boolean): void => {
  const boxes = [...table.querySelectorAll<HTMLElement>(".changing")]
  const heights = boxes.map((box) => (held ? `${box.getBoundingClientRect().height}px` : ""))
  boxes.forEach((box, index) => box.style.setProperty("height", heights[index] ?? ""))
}

export const Table = <A,>(props: Props<A>): JSX.Element | null => {
  const { held, listeners, shown } = useHold(props.rows, props.hold, props.order)
  const table = useRef<HTMLTableElement>(null)
  useLayoutEffect(() => void (table.current && keepHeights(table.current, held)), [held, shown.length])

  if (shown.length === 0) return props.whenEmpty
  return (
    <>
      <p class="caption">
        <span>{props.caption}</span>
        {held && <span class="held">Held while you point</span>}
      </p>
      <div class="scroller" role="group" aria-label={props.caption} tabIndex={0} {...listeners}>
        <table ref={table} class={props.name}>
          <thead>
            <tr>
              {props.columns.map(([name, heading, sort]) => (
                <th key={name} class={name} aria-sort={sort}>
                  <span>{heading}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{shown.map(props.row)}</tbody>
        </table>
        {props.children}
      </div>
    </>
  )
}
