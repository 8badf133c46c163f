import type { JSX } from "preact"
import { useMemo, useRef, useState } from "preact/hooks"

export interface Hold<A> {
  readonly held: boolean
  readonly shown: ReadonlyArray<A>
  /** For the element around the rows. */
  readonly listeners: JSX.DOMAttributes<HTMLDivElement>
}

/**
 * Rows keep their places while the pointer or the keyboard is on them, so that nobody hits the wrong one. `inPlace` gives
 * the latest rows in the places of those that are shown. A new `choice`, of a filter or an order, is the
 * operator's own, and so is followed.
 */
export const useHold = <A>(
  latest: ReadonlyArray<A>,
  inPlace: (shown: ReadonlyArray<A>) => ReadonlyArray<A>,
  choice?: string
): Hold<A> => {
  const [pointing, setPointing] = useState(false)
  const [focused, setFocused] = useState(false)
  const shown = useRef<ReadonlyArray<A>>([])
  const shownChoice = useRef(choice)
  const held = (pointing || focused) && shown.current.length > 0
  shown.current = useMemo(
    () => (held && choice === shownChoice.current ? inPlace(shown.current) : latest),
    [latest, held, choice]
  )
  shownChoice.current = choice
  return {
    held,
    shown: shown.current,
    listeners: {
      onPointerEnter: () => setPointing(true),
      onPointerMove: () => setPointing(true),
      onPointerLeave: () => setPointing(false),
      // A click also leaves the focus on a button, and that must not hold the rows for good.
      onFocusIn: (event) => setFocused((event.target as Element).matches(":focus-visible")),
      onFocusOut: (event) => setFocused(focused && event.currentTarget.contains(event.relatedTarget as Node | null))
    }
  }
}
