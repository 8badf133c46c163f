import type { ComponentChildren, JSX } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

interface Props {
  readonly name: string
  /** Gets the `value` of the button in a `<form method="dialog">` that closed it. Escape gives none. */
  readonly onClose: (answer: string) => void
  /** One of them has the id `<name>-title`. */
  readonly children: ComponentChildren
}

/** Back and Forward close it, since it speaks of the view that it was opened from. */
export const Dialog = ({ children, name, onClose }: Props): JSX.Element => {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    const close = (): void => element?.close()
    element?.showModal()
    addEventListener("popstate", close)
    return () => {
      removeEventListener("popstate", close)
      // Only closing gives the focus back to the button that opened it.
      close()
    }
  }, [])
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

/** Closes its dialog with no answer. It does not submit, so Enter in a field presses the form's other button. */
export const DialogExit = (props: { readonly autofocus?: boolean; readonly children: string }): JSX.Element => (
  <button type="button" {...props} onClick={(event) => event.currentTarget.closest("dialog")?.close()} />
)
