import type { Group } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { type Filter, toQuery, withLabel } from "../model/filter.js"
import { count, cut, duration, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { keepOrder, mergeGroups, sizeOf } from "../model/groups.js"
import { usePoll } from "../model/poll.js"
import { Empty } from "./Empty.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"
import { Table } from "./Table.js"

const MAX_GROUPS = 200

/** The calls for each value of a label, or without `label` for each operation. */
export const Groups = ({ label }: { readonly label?: string }): JSX.Element => {
  const { client, list, place } = useSession()
  const query = toQuery(place.filter)
  const by = label === undefined ? "operation" : `label:${label}`
  const polled = usePoll(() => client.groups(query, by), `${by} ${query}`)
  const { value } = polled
  const all = useMemo(() => (value ? mergeGroups(value) : []), [value])
  const groups = useMemo(() => all.slice(0, MAX_GROUPS), [all])
  const partial = value !== undefined && (isPartial(value) || value.answers.some(({ omitted }) => omitted))
  const calls = all.reduce((sum, group) => sum + sizeOf(group), 0)
  const order = all.length > MAX_GROUPS ? `the largest ${MAX_GROUPS} shown` : "largest first"

  // No filter asks for the lack of a key, or for a key that was cut.
  const filterOf = ({ cut, key }: Group): Filter | undefined => {
    if (key === undefined || cut) return undefined
    if (label !== undefined) return withLabel(place.filter, [label, key])
    return key === "" ? undefined : { ...place.filter, operation: key }
  }

  const row = (group: Group): JSX.Element => {
    const filter = filterOf(group)
    const lacking = label === undefined ? "No description" : "Without this label"
    const name = <bdi>{group.key === undefined ? lacking : cut(group.key) || "Empty"}</bdi>
    return (
      <tr key={`${typeof group.key} ${group.key}`}>
        <td class="name">
          {filter ? (
            <button class="open" onClick={() => list(filter)}>
              {name}
            </button>
          ) : (
            <span class="muted">{name}</span>
          )}
        </td>
        <td class="share running">
          <progress value={sizeOf(group)} max={groups[0] ? sizeOf(groups[0]) : 1} aria-hidden="true" />
        </td>
        <td class="count">{count(sizeOf(group))}</td>
        <td class="stuck">{group.stopping === 0 ? "" : count(group.stopping)}</td>
        <td class="age">{sizeOf(group) === 0 ? "" : duration(group.oldest)}</td>
      </tr>
    )
  }

  return (
    <Table
      key={`${by} ${query}`}
      name="groups"
      caption={`${partial ? "At least " : ""}${plural(calls, "call")} in ${plural(all.length, "group")}, ${order}`}
      columns={[
        ["name", cut(label ?? "Operation", 60)],
        ["share", "Share"],
        ["count", "Calls"],
        ["stuck", "Stopping"],
        ["age", "Oldest"]
      ]}
      rows={groups}
      hold={(shown) => keepOrder(shown, groups, (gone) => ({ ...gone, running: 0, stopping: 0 })).slice(0, MAX_GROUPS)}
      row={row}
      whenEmpty={<Empty of={polled} />}
    >
      <Gaps of={polled} unit="smaller group" />
    </Table>
  )
}
