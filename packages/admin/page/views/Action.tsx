import type { ComponentChildren, JSX } from "preact"

interface Props {
  readonly offered: boolean
  readonly onPress: (event: Event) => void
  readonly label?: string
  /** What it takes to be offered. */
  readonly hint?: string
  readonly children: ComponentChildren
}

/** A button that changes the backend. It is never `disabled`, which would drop the keyboard's focus once it has done its work. */
export const Action = ({ children, hint, label, offered, onPress }: Props): JSX.Element => (
  <button
    class="danger"
    aria-label={label}
    title={offered ? undefined : hint}
    aria-disabled={!offered}
    onClick={(event) => offered && onPress(event)}
  >
    {children}
  </button>
)
