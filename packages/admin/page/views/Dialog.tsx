import type { ComponentChildren, JSX } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

interface Props {
  readonly name: string
  /** Gets the `value` of the button in a `<form method="dialog">` that closed it. Escape gives none. */
  readonly onClose: (answer: string) => void
  /** One of them has the id `<name>-title`. */
  readonly children: ComponentChildren
}

export const Dialog = ({ children, name, onClose }: Props): JSX.Element => {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current?.showModal(), [])
  return (
    <dialog
      ref={dialog}
      class={`card ${name}`}
      aria-labelledby={`${name}-title`}
      onClose={(event) => onClose(event.currentTarget.returnValue)}
    >
      {children}
    </dialog>
  )
}
