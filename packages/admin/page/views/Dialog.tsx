import type { ComponentChildren, JSX } from "preact"
import { useEffect, useLayoutEffect, useRef } from "preact/hooks"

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
  useLayoutEffect(() => dialog.current?.showModal(), [])
  useEffect(() => {
    const close = (): void => dialog.current?.close()
    addEventListener("popstate", close)
    return () => removeEventListener("popstate", close)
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
