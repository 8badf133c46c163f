import type { JSX } from "preact"
import { useRef, useState } from "preact/hooks"
import { type Filter, toCancelFilter } from "../model/filter.js"
import { count, cut } from "../model/format.js"
import { describeAbsent } from "../model/gaps.js"
import { limitFields, whyNotALimit } from "../model/limits.js"
import { mayHaveActed, reportLimit } from "../model/reports.js"
import { sizeOfFleet } from "../model/rows.js"
import { Conditions, Impossible } from "./Conditions.js"
import { Dialog, DialogExit } from "./Dialog.js"
import { Gaps } from "./Gaps.js"
import { useMatches } from "./matches.js"
import type { Announce } from "./notices.js"
import { useSession } from "./session.js"

interface Props {
  readonly filter: Filter
  readonly announce: Announce
  readonly onClose: () => void
}

const describeMax = (max: number, instances: number): string => {
  if (max === 0) return "Every matching call is refused, on each instance."
  if (!Number.isInteger(max) || max < 0 || instances < 2) return "The number is for each instance. 0 blocks."
  return `The number is for each instance: ${count(max * instances)} in all on these ${count(instances)}.`
}

/** It stays open until the server has the limit, so that a refusal loses nothing that was typed. */
const LimitForm = ({ announce, filter }: Omit<Props, "onClose">): JSX.Element => {
  const { client, limits, stats } = useSession()
  const [matches, counted] = useMatches(filter)
  const form = useRef<HTMLFormElement>(null)
  const [max, setMax] = useState(NaN)
  const [sending, setSending] = useState(false)
  const [refusal, setRefusal] = useState<string>()

  const send = async (fields: FormData): Promise<string | undefined> => {
    setSending(true)
    const [name, duration] = [fields.get("name"), fields.get("duration")]
    const reply = await client.addLimit({
      name,
      max,
      duration,
      filter: toCancelFilter(filter),
      cancel: fields.has("cancel")
    })
    setSending(false)
    if (!reply.ok && !mayHaveActed(reply) && form.current !== null) return void setRefusal(reportLimit(reply))
    form.current?.closest("dialog")?.close()
    return reportLimit(reply)
  }
  const submit = (event: JSX.TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault()
    if (!sending) announce("Adding the limit…", send(new FormData(event.currentTarget)))
  }

  return (
    <form ref={form} class="fields" onSubmit={submit}>
      <h2 id="limit-title">Limit the matching calls</h2>
      <Conditions of={filter} />
      <p>{matches ? `Running now: ${matches}.` : cut(counted.problem?.message ?? "Counting…")}</p>
      <Gaps of={counted} textOnly />
      {limits.value?.outdated && (
        <p class="gaps">{describeAbsent({ unreachable: [], outdated: limits.value.outdated }, "apply a limit")}</p>
      )}
      <div class="pair">
        <label>
          {limitFields.max}
          <input
            type="number"
            min={0}
            required
            aria-describedby="each"
            onInput={(event) => setMax(event.currentTarget.valueAsNumber)}
          />
        </label>
        <label>
          {limitFields.duration}
          <input
            name="duration"
            defaultValue="15m"
            placeholder="24h at most"
            required
            spellcheck={false}
            autocapitalize="off"
          />
        </label>
        <p id="each" class="muted">
          {describeMax(max, sizeOfFleet(stats.value))}
        </p>
      </div>
      <label>
        {limitFields.name}
        <input name="name" placeholder="Names the limit, e.g. ticket 4711" required />
      </label>
      <label class="tick">
        <input name="cancel" type="checkbox" />
        Also cancel those that are running
      </label>
      {refusal !== undefined && (
        <p role="alert" class="problem">
          {refusal}
        </p>
      )}
      <div class="actions">
        <DialogExit>Close</DialogExit>
        <button class="danger primary">{sending ? "Adding…" : "Add the limit"}</button>
      </div>
    </form>
  )
}

export const AddLimit = ({ onClose, ...props }: Props): JSX.Element => {
  const why = whyNotALimit(props.filter)
  return why === undefined ? (
    <Dialog name="limit" onClose={onClose}>
      <LimitForm {...props} />
    </Dialog>
  ) : (
    <Impossible title="This filter cannot be a limit" filter={props.filter} why={why} onClose={onClose} />
  )
}
