import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type { Filter } from "../../Filter.js"
import type { Group, GroupBy, LargestGroups } from "../../Service.js"
import { illegal, toLimit } from "../input/arguments.js"
import type { Entry } from "../state/call.js"
import * as Calls from "../state/calls.js"
import { byId, type Registry } from "../state/registry.js"
import { present } from "../time.js"
import { compile } from "./filter.js"
import { operationOf } from "./snapshot.js"

type Key = Group["key"]

const keyBy = (by: GroupBy): ((entry: Entry) => Key) => {
  if (by === "operation") return ({ call }) => operationOf(call.plan)
  if (!Predicate.hasProperty(by, "label") || typeof by.label !== "string") {
    throw illegal("by", by, '"operation" or { label }')
  }
  // What a record inherits, such as `constructor`, is never text.
  return ({ labels: { [by.label]: value } }) => (typeof value === "string" ? value : undefined)
}

class Tally {
  size = 0
  running = 0

  constructor(
    readonly key: Key,
    readonly oldest: Entry
  ) {
    this.add(oldest)
  }

  add(entry: Entry): void {
    this.size++
    if (entry._tag === "Running") this.running++
  }
}

/** Of two groups of one size, the older comes first. */
export const largestGroups = (
  registry: Registry,
  by: GroupBy,
  limit: number,
  filter: Filter | undefined
): LargestGroups => {
  const [keyOf, most, matches, now] = [keyBy(by), toLimit("limit", limit, 0), compile(filter), present()]
  // A call that is alone stands for its own group. With a value for each call, tallies would be a third of the cost.
  const found = new Map<Key, Tally | Entry>()
  const tallies: Array<Tally> = []
  Calls.forEach(registry.calls, (entry) => {
    if (!matches(entry)) return
    const key = keyOf(entry)
    const known = found.get(key)
    if (known === undefined) return void found.set(key, entry)
    if (known instanceof Tally) return known.add(entry)
    const tally = new Tally(key, known)
    tally.add(entry)
    found.set(key, tally)
    tallies.push(tally)
  })

  const largest = tallies.sort((a, b) => b.size - a.size || byId(a.oldest, b.oldest)).slice(0, most)
  for (const [key, known] of found) {
    if (largest.length >= most) break
    if (!(known instanceof Tally)) largest.push(new Tally(key, known))
  }
  const groups = largest.map(({ key, oldest: { call }, running, size }): Group => {
    const oldest = Duration.millis(Math.max(Math.round(now(call.clock) - call.startedAt), 0))
    return { key, running, stopping: size - running, oldest }
  })
  return { groups, omitted: found.size - groups.length }
}
