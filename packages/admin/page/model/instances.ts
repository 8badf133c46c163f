import type { Answers, Listing, Stats } from "@effect-inflight/fleet"

export interface Instance {
  /** Its name. */
  readonly key: string
  readonly state: "live" | "draining" | "unreachable" | "outdated" | "gone"
  /** The calls that match the filter. Absent when the instance did not say. */
  readonly calls?: number | undefined
  readonly oldest?: number | undefined
  readonly stats?: Stats | undefined
}

const needsAttention = ({ state }: Instance): number => Number(state === "draining" || state === "unreachable")

/** Those that drain or do not answer come first, and then the busiest. An outdated one cannot say whether it drains. */
export const toInstances = (
  listing: Answers<Listing>,
  stats: Answers<Stats> | undefined,
  outdated: ReadonlyArray<string>
): Array<Instance> => {
  const statsOf = new Map(stats?.answers.map(({ instance, value }) => [instance, value]))
  const stateOf = (key: string): Instance["state"] => {
    if (stats?.unreachable.includes(key) || listing.unreachable.includes(key)) return "unreachable"
    return statsOf.get(key)?.draining ? "draining" : outdated.includes(key) ? "outdated" : "live"
  }
  const listed = listing.answers.map(({ instance, value }) => ({
    key: instance,
    calls: value.total,
    oldest: value.transactions[0]?.elapsed
  }))
  return [...listed, ...[...listing.unreachable, ...(listing.outdated ?? [])].map((key) => ({ key }))]
    .map((entry): Instance => ({ ...entry, state: stateOf(entry.key), stats: statsOf.get(entry.key) }))
    .sort((a, b) => needsAttention(b) - needsAttention(a) || (b.calls ?? 0) - (a.calls ?? 0))
}
