import type { LimitSummary } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { count, cut, duration, plural } from "../model/format.js"
import { keepOrder } from "../model/groups.js"
import { describeLimit, filterOf } from "../model/limits.js"
import { sizeOfFleet } from "../model/rows.js"
import { Action } from "./Action.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"
import { Table } from "./Table.js"

interface Entry {
  readonly key: string
  readonly limit: LimitSummary
  /** Only a held row outlasts its limit. */
  readonly ended?: true
}

const isDeclared = ({ remaining }: LimitSummary): boolean => remaining === null

const LimitRow = ({ entry: { ended, limit } }: { readonly entry: Entry }): JSX.Element => {
  const { actions, list, stats } = useSession()
  const { instances, name, refused, remaining, running } = limit
  const fleet = sizeOfFleet(stats.value)
  const exceeded = limit.per === undefined && running > limit.max * instances.length
  return (
    <tr class={ended ? "gone" : ""}>
      <td class="limit">
        <button class="open" onClick={() => list(filterOf(limit))}>
          <bdi>{cut(name, 120)}</bdi>
        </button>{" "}
        <span class="muted">
          <bdi>{describeLimit(limit)}</bdi>
          {fleet > 1 &&
            (instances.length < fleet ? `, on ${instances.length} of ${fleet} instances` : ", on each instance")}
          {exceeded && ". It refuses only new calls"}
        </span>
      </td>
      <td class="under" data-name="Running">
        {count(running)}
      </td>
      <td class={refused === 0 ? "refused zero" : "refused"} data-name="Refused">
        {count(refused)}
      </td>
      <td class="lasts" data-name="Time left">
        {ended ? "ended" : remaining === null ? <span class="muted">set in code</span> : duration(remaining)}
      </td>
      {actions && (
        <td class="action">
          {!isDeclared(limit) && (
            <Action label={`Remove the limit ${cut(name)}`} offered={!ended} onPress={() => actions.removeLimit(limit)}>
              Remove
            </Action>
          )}
        </td>
      )}
    </tr>
  )
}

/** The active limits, added ones first. They sit below every view, where they move none of its rows by coming or going. */
export const Limits = (): JSX.Element | null => {
  const { actions, limits } = useSession()
  const { value } = limits
  const entries = useMemo(
    () =>
      [...(value?.limits ?? [])]
        .sort((a, b) => Number(isDeclared(a)) - Number(isDeclared(b)))
        .map((limit): Entry => ({ key: limit.id, limit })),
    [value]
  )
  const omitted = value?.omitted ? `, and ${count(value.omitted)} more that did not fit` : ""
  return (
    <div class={entries.every(({ limit }) => isDeclared(limit)) ? "active-limits" : "active-limits added"}>
      <Table
        name="limits"
        caption={`${plural(entries.length, "active limit")}${omitted}`}
        columns={[
          ["limit", "Limit"],
          ["under", "Running"],
          ["refused", "Refused"],
          ["lasts", "Time left"],
          ...(actions ? [["action", "Action"] as const] : [])
        ]}
        rows={entries}
        hold={(shown) => keepOrder(shown, entries, (entry): Entry => ({ ...entry, ended: true }))}
        row={(entry) => <LimitRow key={entry.key} entry={entry} />}
        whenEmpty={null}
      >
        <Gaps of={limits} task="apply a limit" textOnly />
      </Table>
    </div>
  )
}
