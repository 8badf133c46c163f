import type { Answers, Listing } from "@effect-inflight/fleet"
import { type Filter, toQuery } from "../model/filter.js"
import { plural } from "../model/format.js"
import { isPartial } from "../model/gaps.js"
import { type Polled, usePoll } from "../model/poll.js"
import { limitFor, runningIn, sizeOfFleet } from "../model/rows.js"
import { useSession } from "./session.js"

/** The running calls that match a filter, as "at least 3 matching calls" once they are counted. */
export const useMatches = (filter: Filter): readonly [string | undefined, Polled<Answers<Listing>>] => {
  const { client, stats } = useSession()
  const polled = usePoll(() => client.transactions(toQuery(filter), limitFor(sizeOfFleet(stats.value))))
  if (polled.value === undefined) return [undefined, polled]
  const { exact, running } = runningIn(polled.value)
  const partial = isPartial(polled.value)
  const bound = exact ? (partial ? "at least " : "") : partial ? "about " : "up to "
  return [`${bound}${plural(running, "matching call")}`, polled]
}
