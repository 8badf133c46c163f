import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { toQuery } from "../model/filter.js"
import { count, cut, duration, plural } from "../model/format.js"
import { keepOrder } from "../model/groups.js"
import { type Instance, toInstances } from "../model/instances.js"
import { usePoll } from "../model/poll.js"
import { Empty } from "./Empty.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"
import { Table } from "./Table.js"

const states: Record<Instance["state"], string> = {
  live: "Live",
  draining: "Draining",
  unreachable: "Unreachable",
  outdated: "Older version",
  gone: "Gone"
}

const shown = (value: number | undefined): string => (value === undefined ? "–" : count(value))

export const Instances = (): JSX.Element => {
  const { client, list, place, stats } = useSession()
  const query = toQuery(place.filter)
  const listing = usePoll(() => client.transactions(query, 1), query)
  // No call has this id, and an instance that is too old to know the question is named in the answer.
  const outdated = usePoll(() => client.transactions("id=0", 0)).value?.outdated
  const instances = useMemo(
    () => (listing.value ? toInstances(listing.value, stats.value, outdated ?? []) : []),
    [listing.value, stats.value, outdated]
  )

  const row = ({ calls, key, oldest, state, stats }: Instance): JSX.Element => (
    <tr key={key}>
      <td class="name">
        <button class="open" onClick={() => list({ ...place.filter, instance: key })}>
          <bdi>{cut(key)}</bdi>
        </button>
      </td>
      <td class={`state ${state}`}>{states[state]}</td>
      <td class="count">{shown(calls)}</td>
      <td class="age">{oldest === undefined ? "–" : duration(oldest)}</td>
      <td class="stuck">{shown(stats?.stopping)}</td>
      <td class="timeouts">{shown(stats?.timedOut)}</td>
      <td class="cancels">{shown(stats?.cancelled)}</td>
    </tr>
  )

  return (
    <Table
      key={query}
      name="instances"
      caption={plural(instances.length, "instance")}
      columns={[
        ["name", "Instance"],
        ["state", "State"],
        ["count", query === "" ? "Calls" : "Matching"],
        ["age", "Oldest"],
        ["stuck", "Stopping"],
        ["timeouts", "Timed out"],
        ["cancels", "Cancelled"]
      ]}
      rows={instances}
      hold={(held) => keepOrder(held, instances, ({ key }): Instance => ({ key, state: "gone" }))}
      row={row}
      whenEmpty={<Empty of={listing} />}
    >
      <Gaps of={listing} />
    </Table>
  )
}
