/**
 * An immutable map of calls by id: a tree in which each digit of the id, in base 16, picks a branch.
 *
 * Ids are consecutive, so they need no hash, and a scan meets the calls in the order in which they were allocated. Over
 * 100,000 calls that is several times faster than a `HashMap`.
 */
import type { Entry } from "./call.js"

const WIDTH = 16

/** It holds the ids from `first` on, `step` of them in each slot. At least two slots are filled. */
class Branch {
  constructor(
    readonly first: number,
    readonly step: number,
    readonly slots: ReadonlyArray<Calls>
  ) {}
}

export type Calls = Branch | Entry | undefined

const vacant: ReadonlyArray<Calls> = Array.from({ length: WIDTH })

const firstOf = (calls: Branch | Entry): number => (calls instanceof Branch ? calls.first : calls.call.id)

const slotOf = ({ first, step }: Branch, id: number): number => Math.floor((id - first) / step)

const covers = ({ first, step }: Branch, id: number): boolean => id >= first && id < first + step * WIDTH

/** The narrowest branch over both. */
const join = (calls: Branch | Entry, entry: Entry): Branch => {
  const [a, b] = [firstOf(calls), entry.call.id]
  let step = 1
  while (Math.floor(a / (step * WIDTH)) !== Math.floor(b / (step * WIDTH))) step *= WIDTH
  const slots = vacant.slice()
  const branch = new Branch(b - (b % (step * WIDTH)), step, slots)
  slots[slotOf(branch, a)] = calls
  slots[slotOf(branch, b)] = entry
  return branch
}

export const get = (calls: Calls, id: number): Entry | undefined => {
  if (calls instanceof Branch) return covers(calls, id) ? get(calls.slots[slotOf(calls, id)], id) : undefined
  return calls?.call.id === id ? calls : undefined
}

/** Puts an entry under its id, or, given none, removes what is there. */
export const set = (calls: Calls, id: number, entry: Entry | undefined): Calls => {
  if (calls === undefined) return entry
  if (calls instanceof Branch && covers(calls, id)) {
    const slot = slotOf(calls, id)
    const slots = calls.slots.slice()
    slots[slot] = set(slots[slot], id, entry)
    const left = slots[slot] ? slots : slots.filter(Boolean)
    return left.length === 1 ? left[0] : new Branch(calls.first, calls.step, slots)
  }
  if (firstOf(calls) === id) return entry
  return entry ? join(calls, entry) : calls
}

/** Oldest first. */
export const forEach = (calls: Calls, visit: (entry: Entry) => void): void => {
  if (calls instanceof Branch) for (const slot of calls.slots) forEach(slot, visit)
  else if (calls) visit(calls)
}
