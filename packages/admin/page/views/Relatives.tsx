import type { JSX } from "preact"
import { noFilter } from "../model/filter.js"
import { duration, nameOf, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { usePoll } from "../model/poll.js"
import { callsOf, type Located, totalOf } from "../model/rows.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"

const MAX_CHILDREN = 20

const Relative = ({ located }: { readonly located: Located }): JSX.Element => {
  const { open } = useSession()
  return (
    <p>
      <button class="link" onClick={() => open(located)}>
        <bdi>{nameOf(located.call)}</bdi>
      </button>{" "}
      <span class="muted">{duration(located.call.elapsed)}</span>
    </p>
  )
}

/** `name` stands in for a call that its instance no longer knows. */
export const RelativeById = ({
  id,
  instance,
  name
}: {
  readonly id: number
  readonly instance: string
  readonly name: string
}): JSX.Element => {
  const { client } = useSession()
  const { stale, value } = usePoll(() => client.transaction(instance, id))
  const answer = stale ? undefined : value?.answers[0]
  if (answer?.value) return <Relative located={{ instance, call: answer.value }} />
  return (
    <p>
      <bdi>{name}</bdi>
      {answer && ", which has ended"}
    </p>
  )
}

export const Children = ({ id, instance }: { readonly id: number; readonly instance: string }): JSX.Element => {
  const { client, list } = useSession()
  const conditions = { instance, parentId: String(id) }
  const polled = usePoll(() => client.transactions(new URLSearchParams(conditions).toString(), MAX_CHILDREN))
  const listing = polled.value
  if (listing === undefined) return <p class="muted">{polled.problem?.message ?? "Loading…"}</p>
  const children = callsOf(listing)
  return (
    <>
      {children.map((child) => (
        <Relative key={child.call.id} located={child} />
      ))}
      {totalOf(listing) === 0 && !isPartial(listing) && <p class="muted">None in flight</p>}
      {totalOf(listing) > children.length && (
        <button class="link" onClick={() => list({ ...noFilter, ...conditions })}>
          List all {plural(totalOf(listing), "call")}
        </button>
      )}
      <Gaps of={polled} />
    </>
  )
}
