import type { TimingWindow } from "@effect-inflight/core"
import type { TimingSummary } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { noFilter, toQuery } from "../model/filter.js"
import { count, cut, figure, fineDuration, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { keepOrder } from "../model/groups.js"
import { windowNames } from "../model/place.js"
import { usePoll } from "../model/poll.js"
import {
  hasTimes,
  idleConditions,
  isNearTimeout,
  matchesFilter,
  NEAR,
  type Sort,
  sortNames,
  sortTimings
} from "../model/timings.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"
import { Table } from "./Table.js"

const counts = ["perSecond", "succeeded", "failed", "timedOut", "cancelled", "refused"] as const
const times = ["p50", "p99", "max", "timeout"] as const

/** A row that has left the window while it was held has no timing. */
interface Entry {
  readonly key: string | undefined
  readonly timing?: TimingSummary
}

const NearMark = (): JSX.Element => <span class="mark" role="img" aria-label="near its timeout:" />

/** The column is narrow, and a path reads best when it breaks at a slash. */
const Route = ({ text }: { readonly text: string }): JSX.Element => (
  <bdi>{text.split(/(?=\/)/).flatMap((part, index) => [part, <wbr key={index} />])}</bdi>
)

const Figures = ({ timing }: { readonly timing: TimingSummary }): JSX.Element => (
  <>
    {counts.map((key) => (
      <td key={key} class={timing[key] === 0 ? `${key} zero` : key} data-name={sortNames[key]}>
        {figure(timing[key])}
      </td>
    ))}
    {times.map((key) => {
      const time = key === "timeout" || hasTimes(timing) ? timing[key] : undefined
      return (
        <td key={key} class={key} data-name={sortNames[key]}>
          {key === "p99" && isNearTimeout(timing) && <NearMark />}
          {time === undefined ? "–" : fineDuration(time)}
        </td>
      )
    })}
  </>
)

const TimingRow = ({ entry: { key, timing } }: { readonly entry: Entry }): JSX.Element => {
  const { list, place } = useSession()
  return (
    <tr class={timing && isNearTimeout(timing) ? "near" : ""}>
      <td class="name">
        {key ? (
          <button class="open" onClick={() => list({ ...noFilter, instance: place.filter.instance, operation: key })}>
            <Route text={cut(key)} />
          </button>
        ) : (
          <span class="muted">
            <bdi>{key === undefined ? "All other calls" : "Empty"}</bdi>
          </span>
        )}
      </td>
      {timing ? <Figures timing={timing} /> : <td colSpan={counts.length + times.length}>No calls in this time</td>}
    </tr>
  )
}

const Choices = (): JSX.Element => {
  const { go, place } = useSession()
  return (
    <div class="keys">
      {(Object.keys(windowNames) as Array<TimingWindow>).map((window) => (
        <button key={window} aria-pressed={window === place.window} onClick={() => go({ window })}>
          {windowNames[window]}
        </button>
      ))}
      <select
        aria-label="Sort by"
        value={place.sort}
        onChange={(event) => go({ sort: event.currentTarget.value as Sort })}
      >
        {Object.entries(sortNames).map(([sort, name]) => (
          <option key={sort} value={sort}>
            By {name.toLowerCase()}
          </option>
        ))}
      </select>
      <span class="legend">
        <span class="mark" /> p99 is {NEAR * 100}% of the timeout or more
      </span>
    </div>
  )
}

/** The calls that have ended, for each operation. */
export const Timings = (): JSX.Element => {
  const { client, go, place } = useSession()
  const { filter, sort, window } = place
  const query = toQuery({ ...noFilter, instance: filter.instance })
  const polled = usePoll(() => client.timings(query, window), `${window} ${query}`)
  const { problem, value } = polled
  const entries = useMemo(
    () =>
      sortTimings(value?.timings ?? [], sort)
        .filter((timing) => matchesFilter(timing, filter))
        .map((timing): Entry => ({ key: timing.operation, timing })),
    [value, sort, filter]
  )
  const near = entries.filter(({ timing }) => timing && isNearTimeout(timing)).length
  const operations = entries.filter(({ key }) => key !== undefined).length
  const partial = value !== undefined && isPartial(value)
  const caption = [
    `${partial ? "At least " : ""}${plural(operations, "operation")}, by ${sortNames[sort].toLowerCase()}`,
    ...(near > 0 ? [`${count(near)} near ${near === 1 ? "its" : "their"} timeout`] : []),
    ...idleConditions(filter).map((name) => `“${name}” does not apply here`)
  ].join(" · ")
  const when = `in the last ${window}${partial ? " on the instances that answered" : ""}`
  const none = value?.timings.length
    ? `No operation matches the filter ${when}.`
    : `No call has ended ${when}, or the timings option is off.`

  return (
    <>
      <Choices />
      <Table
        key={`${window} ${toQuery(filter)}`}
        name="timings"
        caption={caption}
        columns={(["operation", ...counts, ...times] as const).map((key) => [
          key,
          <button key={key} class="open" onClick={() => go({ sort: key })}>
            {sortNames[key]}
          </button>,
          key !== sort ? undefined : key === "operation" ? "ascending" : "descending"
        ])}
        rows={entries}
        order={sort}
        hold={(shown) => keepOrder(shown, entries, ({ key }) => ({ key }))}
        row={(entry) => <TimingRow key={`${typeof entry.key} ${entry.key}`} entry={entry} />}
        whenEmpty={
          <>
            <p class={problem && !value ? "empty problem" : "empty"}>
              {value ? none : cut(problem?.message ?? "Loading…")}
            </p>
            <Gaps of={polled} textOnly />
          </>
        }
      >
        <Gaps of={polled} textOnly />
      </Table>
    </>
  )
}
