import type { ComponentChildren, JSX } from "preact"

interface Props {
  readonly offered: boolean
  readonly onPress: (event: Event) => void
  readonly label?: string
  readonly children: ComponentChildren
}

/** A button that changes the backend. It is never `disabled`, which would drop the keyboard's focus once it has done its work. */
export const Action = ({ children, label, offered, onPress }: Props): JSX.Element => (
  <button class="danger" aria-label={label} aria-disabled={!offered} onClick={(event) => offered && onPress(event)}>
    {children}
  </button>
)
