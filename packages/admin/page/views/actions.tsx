import type { JSX } from "preact"
import { useState } from "preact/hooks"
import type { Client } from "../model/api.js"
import { noFilter, toCancelFilter } from "../model/filter.js"
import { cut } from "../model/format.js"
import { describeLimit } from "../model/limits.js"
import { reportCancel, reportRemoval } from "../model/reports.js"
import { AddLimit } from "./AddLimit.js"
import { Impossible } from "./Conditions.js"
import { ConfirmCancel } from "./ConfirmCancel.js"
import { useNotices } from "./notices.js"
import { Question } from "./Question.js"
import type { Actions, Target } from "./session.js"

const toRequest = (target: Target): object => {
  if (target === "all") return { all: true }
  return "filter" in target
    ? { filter: toCancelFilter(target.filter) }
    : { instance: target.instance, id: target.call.id }
}

/** While the page shows one instance alone, a cancel reaches no other. */
const within = (only: string | undefined, target: Target): Target => {
  if (only === undefined) return target
  if (target === "all") return { filter: { ...noFilter, instance: only } }
  return "filter" in target ? { filter: { ...target.filter, instance: target.filter.instance || only } } : target
}

const ALONE =
  "A limit is added and removed on every instance at once, and the page shows only one. You can still cancel its calls."

/** What an operator can do, and the dialogs and notices that come of it. */
export const useActions = (
  client: Client,
  only: string | undefined,
  onCancel: () => void
): readonly [Actions, JSX.Element] => {
  const [dialog, show] = useState<JSX.Element>()
  const [notices, announce] = useNotices()
  const onClose = (): void => show(undefined)
  const changeLimits = (question: JSX.Element): void =>
    show(only === undefined ? question : <Impossible title="Limits need the fleet" why={ALONE} onClose={onClose} />)

  const actions: Actions = {
    cancel: (wanted, how) => {
      const target = within(only, wanted)
      const send = (comment: string): void => {
        onCancel()
        announce("Cancelling…", client.cancel(toRequest(target), comment).then(reportCancel))
      }
      if (how === "at once") send("")
      else show(<ConfirmCancel target={target} onYes={send} onClose={onClose} />)
    },
    addLimit: (filter) => changeLimits(<AddLimit filter={filter} announce={announce} onClose={onClose} />),
    removeLimit: (limit) => {
      const send = (comment: string): void =>
        announce("Removing the limit…", client.removeLimit(limit.id, comment).then(reportRemoval))
      changeLimits(
        <Question
          text={`Remove the limit “${cut(limit.name)}”?`}
          no="Keep it"
          yes="Yes, remove"
          onYes={send}
          onClose={onClose}
        >
          <p>
            <bdi>{describeLimit(limit)}</bdi>
          </p>
          <p class="muted">The calls that it refuses will run again, on every instance.</p>
        </Question>
      )
    }
  }
  return [
    actions,
    <>
      {notices}
      {dialog}
    </>
  ]
}
