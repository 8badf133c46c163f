/**
 * How much of each limit is in use. A slot is in use while any call holds it, and a key is known while a slot is.
 */
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import type { Slot } from "../call.js"
import type { Rule } from "../input/limit.js"

type Counts<K> = HashMap.HashMap<K, number>

export interface Usage {
  readonly rule: Rule
  /** The id of the first call that was made after it came into force. */
  readonly since: number
  /** For each key, the slots in use by the id of their taker, each with the number of calls that hold it. */
  readonly holders: HashMap.HashMap<string, Counts<number>>
  /** The slots in use, over all keys. */
  readonly running: number
  readonly refused: number
}

export const unused = (rule: Rule, since: number): Usage => ({
  rule,
  since,
  holders: HashMap.empty(),
  running: 0,
  refused: 0
})

const slotsOf = ({ holders }: Usage, key: string): Counts<number> =>
  Option.getOrElse(HashMap.get(holders, key), () => HashMap.empty())

export const isFull = (usage: Usage, key: string): boolean => HashMap.size(slotsOf(usage, key)) >= usage.rule.max

const addHolders = (usage: Usage, { key, takenBy }: Slot, change: number): Usage => {
  const before = slotsOf(usage, key)
  const count = Option.getOrElse(HashMap.get(before, takenBy), () => 0) + change
  const after = count === 0 ? HashMap.remove(before, takenBy) : HashMap.set(before, takenBy, count)
  return {
    ...usage,
    holders: HashMap.isEmpty(after) ? HashMap.remove(usage.holders, key) : HashMap.set(usage.holders, key, after),
    running: usage.running + HashMap.size(after) - HashMap.size(before)
  }
}

/** One call lets go of the slots `from`, and holds the slots `to`. A call has at most one slot of each limit. */
export const moveSlots = (
  limits: ReadonlyArray<Usage>,
  from: ReadonlyArray<Slot> = [],
  to: ReadonlyArray<Slot> = []
): ReadonlyArray<Usage> => {
  if (from === to || from.length + to.length === 0) return limits
  const [left, taken] = [byLimit(from), byLimit(to)]
  return limits.map((usage) => {
    const [before, after] = [left.get(usage.rule.id), taken.get(usage.rule.id)]
    if (before === after) return usage
    const without = before ? addHolders(usage, before, -1) : usage
    return after ? addHolders(without, after, 1) : without
  })
}

export const byLimit = (slots: ReadonlyArray<Slot> = []): ReadonlyMap<string, Slot> =>
  new Map(slots.map((slot) => [slot.limitId, slot]))
