import type { Answers, Listing } from "@effect-inflight/fleet"
import type { JSX } from "preact"
import { useMemo } from "preact/hooks"
import { toQuery } from "../model/filter.js"
import { count, plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { usePoll } from "../model/poll.js"
import { callsOf, holdRows, limitFor, MAX_CALLS, type Row, sizeOfFleet, toRows, totalOf } from "../model/rows.js"
import { CallRow } from "./CallRow.js"
import { Empty } from "./Empty.js"
import { Gaps } from "./Gaps.js"
import { useSession } from "./session.js"
import { Table } from "./Table.js"

const caption = (listing: Answers<Listing>, rows: ReadonlyArray<Row>, noun: string, limit: number): string => {
  const all = plural(totalOf(listing), noun)
  const partial = isPartial(listing)
  const limited = listing.answers.some(({ omitted, value }) => omitted || value.total > limit)
  if (!limited && rows.length === callsOf(listing).length) return `${partial ? "At least " : ""}${all}, oldest first`
  const roots = rows.filter(({ depth }) => depth === 0).length
  const which = limited && limit < MAX_CALLS ? `The oldest ${limit} on each instance,` : `The oldest ${count(roots)}`
  const children = roots < rows.length ? `, with ${count(rows.length - roots)} below them` : ""
  return `${which} of ${partial ? "at least " : ""}${all}${children}`
}

export const Calls = (): JSX.Element => {
  const { actions, client, place, stats } = useSession()
  const query = toQuery(place.filter)
  // A trace has few calls however large the fleet is, and so has one instance.
  const narrow = place.filter.instance !== "" || place.filter.traceId !== ""
  const limit = limitFor(narrow ? 1 : sizeOfFleet(stats.value))
  const polled = usePoll(() => client.transactions(`descendants=true&${query}`, limit), query)
  const listing = polled.value
  const rows = useMemo(() => (listing ? toRows(listing) : []), [listing])
  return (
    <Table
      key={query}
      name="calls"
      caption={listing ? caption(listing, rows, query === "" ? "call" : "matching call", limit) : ""}
      columns={[
        ["name", "Call"],
        ["age", "Age"],
        ["left", "Time left"],
        ...(actions ? [["action", "Action"] as const] : [])
      ]}
      rows={rows}
      hold={(shown) => (listing ? holdRows(shown, listing) : shown)}
      row={(row) => <CallRow key={row.key} row={row} />}
      whenEmpty={<Empty of={polled} />}
    >
      <Gaps of={polled} />
    </Table>
  )
}
