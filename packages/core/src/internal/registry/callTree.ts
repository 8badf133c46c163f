/**
 * An immutable map of calls by id: a tree in which each digit of the id, in base 16, picks a branch.
 *
 * Ids are consecutive, so they need no hash, and a scan meets the calls oldest first, which a `HashMap` would not give.
 */
import type { Entry } from "../call.js"

const WIDTH = 16

/** It holds the ids from `first` on, `step` of them in each slot. At least two slots are filled. */
class Branch {
  readonly _tag = "Branch"

  constructor(
    readonly first: number,
    readonly step: number,
    readonly slots: ReadonlyArray<CallTree>
  ) {}
}

export type CallTree = Branch | Entry | undefined

const vacant: ReadonlyArray<CallTree> = Array.from({ length: WIDTH })

const firstOf = (calls: Branch | Entry): number => (calls._tag === "Branch" ? calls.first : calls.call.id)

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

export const get = (calls: CallTree, id: number): Entry | undefined => {
  if (calls?._tag === "Branch") return covers(calls, id) ? get(calls.slots[slotOf(calls, id)], id) : undefined
  return calls?.call.id === id ? calls : undefined
}

/** Puts an entry under its id, or, given none, removes what is there. */
export const set = (calls: CallTree, id: number, entry: Entry | undefined): CallTree => {
  if (calls === undefined) return entry
  if (calls?._tag === "Branch" && covers(calls, id)) {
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
export const forEach = (calls: CallTree, visit: (entry: Entry) => void): void => {
  if (calls?._tag === "Branch") for (const slot of calls.slots) forEach(slot, visit)
  else if (calls) visit(calls)
}
