import type { ComponentChildren, JSX } from "preact"
import { useState } from "preact/hooks"
import { Dialog, DialogExit } from "./Dialog.js"

/** The API's own bound. */
const LONGEST_COMMENT = 1000

export interface Asking {
  /** Called before `onClose`, if the answer is yes. */
  readonly onYes: (comment: string) => void
  readonly onClose: () => void
}

interface Props extends Asking {
  readonly text: string
  readonly no: string
  readonly yes: string
  /** There is no yes until the question is whole. */
  readonly ready?: boolean
  readonly children: ComponentChildren
}

/** Asks before an action, and for a comment on it. The focus starts on the harmless answer. */
export const Question = ({ children, no, onClose, onYes, ready = true, text, yes }: Props): JSX.Element => {
  const [comment, setComment] = useState("")
  const close = (answer: string): void => {
    if (answer === "yes") onYes(comment.trim())
    onClose()
  }
  return (
    <Dialog name="confirm" onClose={close}>
      <h2 id="confirm-title">{text}</h2>
      {children}
      <form class="fields" method="dialog">
        <label>
          Comment for the log (optional)
          <input
            value={comment}
            maxLength={LONGEST_COMMENT}
            onInput={(event) => setComment(event.currentTarget.value)}
          />
        </label>
        <div class="actions">
          <DialogExit autofocus>{no}</DialogExit>
          <button class="danger primary" value="yes" disabled={!ready}>
            {yes}
          </button>
        </div>
      </form>
    </Dialog>
  )
}
