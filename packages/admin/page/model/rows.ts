import type { Answers, Listing, Summary } from "@effect-inflight/fleet"

/** The page shows this many of the oldest calls, however many there are. */
export const MAX_CALLS = 200

/** With their children. */
const MAX_ROWS = 600

/** A call, and where it runs. */
export interface Located {
  readonly instance: string
  readonly call: Summary
}

export interface Row extends Located {
  readonly key: string
  readonly depth: number
  /** Only a held row can be other than `listed`. */
  readonly presence: "listed" | "ended" | "unknown"
}

export const keyOf = (instance: string, id: number | undefined): string => `${id} ${instance}`

/** When the call was as its summary says, by its instance's clock. For a call that has ended, that is its end. */
export const asOf = ({ elapsed, startedAt }: Summary): number => Date.parse(startedAt) + elapsed

export const callsOf = ({ answers }: Answers<Listing>): Array<Located> =>
  answers.flatMap(({ instance, value }) => value.transactions.map((call) => ({ instance, call })))

export const totalOf = ({ answers }: Answers<Listing>): number =>
  answers.reduce((sum, { value }) => sum + value.total, 0)

/** The matching calls that a cancel would reach. Stopping ones are listed too, but already have their outcome. */
export const runningIn = ({ answers }: Answers<Listing>): { readonly running: number; readonly exact: boolean } => {
  // An older release does not count its stopping calls, so only those that it lists are known.
  const stoppingIn = ({ stopping, transactions }: Listing): number =>
    stopping ?? transactions.filter(({ state }) => state === "stopping").length
  const hidesSome = (listing: Listing): boolean =>
    listing.stopping === undefined && stoppingIn(listing) > 0 && listing.transactions.length < listing.total
  return {
    running: answers.reduce((sum, { value }) => sum + value.total - stoppingIn(value), 0),
    exact: !answers.some(({ value }) => hidesSome(value))
  }
}

export const sizeOfFleet = (stats: Answers<unknown> | undefined): number => stats?.answers.length ?? 1

/** How many calls to ask of each instance: fewer in a large fleet, so that all the answers together stay small. */
export const limitFor = (instances: number): number => Math.min(MAX_CALLS, Math.max(1, Math.floor(2000 / instances)))

/** The oldest calls of all instances, each with its children under it. */
export const toRows = (listing: Answers<Listing>): Array<Row> => {
  // The start, unlike the age, is the same in every answer, so rows do not trade places.
  const calls = callsOf(listing).sort((a, b) => a.call.startedAt.localeCompare(b.call.startedAt))
  const children = new Map(calls.map(({ call, instance }) => [keyOf(instance, call.id), [] as Array<Located>]))
  const roots: Array<Located> = []
  for (const located of calls) (children.get(keyOf(located.instance, located.call.parentId)) ?? roots).push(located)

  const rows: Array<Row> = []
  const add = (located: Located, depth: number): void => {
    if (rows.length === MAX_ROWS) return
    const key = keyOf(located.instance, located.call.id)
    rows.push({ ...located, key, depth, presence: "listed" })
    for (const child of children.get(key) ?? []) add(child, depth + 1)
  }
  for (const root of roots.slice(0, MAX_CALLS)) add(root, 0)
  return rows
}

/** Updates rows without moving any. A call that is gone keeps its place, and new ones join at the end. */
export const holdRows = (held: ReadonlyArray<Row>, listing: Answers<Listing>): Array<Row> => {
  const latest = new Map(callsOf(listing).map(({ call, instance }) => [keyOf(instance, call.id), call]))
  const answeredInFull = new Set(listing.answers.filter(({ omitted }) => !omitted).map(({ instance }) => instance))
  const kept = held.map((row): Row => {
    const call = latest.get(row.key)
    if (call === undefined) {
      return { ...row, presence: row.presence === "ended" || answeredInFull.has(row.instance) ? "ended" : "unknown" }
    }
    return { ...row, call, presence: "listed" }
  })
  const keys = new Set(held.map(({ key }) => key))
  const added = toRows(listing).filter(({ key }) => !keys.has(key))
  return [...kept, ...added.map((row) => ({ ...row, depth: 0 }))].slice(0, MAX_ROWS)
}
