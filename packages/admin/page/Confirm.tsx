import type { JSX } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { cut } from "./format.js"

interface Props {
  readonly question: string
  readonly conditions: ReadonlyArray<readonly [name: string, value: string]>
  readonly onClose: (confirmed: boolean) => void
}

/** The focus starts on the harmless answer, and Escape gives that one too. */
export const Confirm = ({ conditions, onClose, question }: Props): JSX.Element => {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current?.showModal(), [])
  return (
    <dialog
      ref={dialog}
      class="card"
      aria-labelledby="question"
      onClose={() => onClose(dialog.current?.returnValue === "yes")}
    >
      <h2 id="question">{question}</h2>
      {conditions.map(([name, value]) => (
        <p key={name + value}>
          <span class="muted">{name}</span> <bdi>{cut(value)}</bdi>
        </p>
      ))}
      <p class="muted">Child calls end too. What a remote service has already done stays done.</p>
      <div class="actions">
        <button onClick={() => dialog.current?.close()}>Keep running</button>
        <button class="danger primary" onClick={() => dialog.current?.close("yes")}>
          Yes, cancel
        </button>
      </div>
    </dialog>
  )
}
