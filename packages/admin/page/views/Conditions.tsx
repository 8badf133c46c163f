import type { JSX } from "preact"
import { conditionNames, conditionsOf, type Filter } from "../model/filter.js"
import { cut } from "../model/format.js"
import { Dialog, DialogExit } from "./Dialog.js"

/** Every condition that an action will have, so that none is in force unseen. */
export const Conditions = ({ of }: { readonly of: Filter }): JSX.Element => (
  <div class="named">
    {conditionsOf(of).map(([key, value]) => (
      <p key={key}>
        <span class="muted">{conditionNames[key]}</span> <bdi>{cut(value)}</bdi>
      </p>
    ))}
  </div>
)

/** Stands in for the question before an action that the server would refuse. */
export const Impossible = (props: {
  readonly title: string
  readonly filter?: Filter
  readonly why: string
  readonly onClose: () => void
}): JSX.Element => (
  <Dialog name="impossible" onClose={props.onClose}>
    <h2 id="impossible-title">{props.title}</h2>
    {props.filter && <Conditions of={props.filter} />}
    <p>{props.why}</p>
    <div class="actions">
      <DialogExit>Close</DialogExit>
    </div>
  </Dialog>
)
