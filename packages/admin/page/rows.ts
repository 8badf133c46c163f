import type { Answers, Listing, Summary } from "@effect-inflight/fleet"

/** The page shows this many of the oldest calls, however many there are. */
export const MAX_ROWS = 200

export interface Row {
  readonly key: string
  readonly instance: string
  readonly call: Summary
  readonly depth: number
  /** Only a held row can be other than `listed`. */
  readonly presence: "listed" | "ended" | "unknown"
}

const keyOf = (instance: string, id: number | undefined): string => `${id} ${instance}`

/** The oldest calls of all instances, each child under its parent. */
export const toRows = ({ answers }: Answers<Listing>): Array<Row> => {
  const oldest = answers
    .flatMap(({ instance, value }) => value.transactions.map((call) => ({ instance, call })))
    // The start, unlike the age, is the same in every answer, so rows do not trade places.
    .sort((a, b) => a.call.startedAt.localeCompare(b.call.startedAt))
    .slice(0, MAX_ROWS)
  const shown = new Set(oldest.map(({ call, instance }) => keyOf(instance, call.id)))
  const byParent = new Map<string | undefined, typeof oldest>()
  for (const entry of oldest) {
    const key = keyOf(entry.instance, entry.call.parentId)
    const parent = shown.has(key) ? key : undefined
    byParent.set(parent, [...(byParent.get(parent) ?? []), entry])
  }
  const under = (parent: string | undefined, depth: number): Array<Row> =>
    (byParent.get(parent) ?? []).flatMap(({ call, instance }) => {
      const key = keyOf(instance, call.id)
      return [{ key, instance, call, depth, presence: "listed" as const }, ...under(key, depth + 1)]
    })
  return under(undefined, 0)
}

/** Updates rows without moving any: a call that is gone keeps its place, and new ones join at the end. */
export const holdRows = (held: ReadonlyArray<Row>, listing: Answers<Listing>): Array<Row> => {
  const latest = new Map(
    listing.answers.flatMap(({ instance, value }) => value.transactions.map((call) => [keyOf(instance, call.id), call]))
  )
  const kept = held.map((row): Row => {
    const call = latest.get(row.key)
    if (call !== undefined) return { ...row, call, presence: "listed" }
    const silent = row.presence !== "ended" && listing.unreachable.includes(row.instance)
    return { ...row, presence: silent ? "unknown" : "ended" }
  })
  const keys = new Set(held.map(({ key }) => key))
  const added = toRows(listing).filter(({ key }) => !keys.has(key))
  return [...kept, ...added.map((row) => ({ ...row, depth: 0 }))].slice(0, MAX_ROWS)
}
