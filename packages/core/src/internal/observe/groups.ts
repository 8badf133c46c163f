import * as Duration from "effect/Duration"
import type { Filter, GroupBy } from "../../model/Filter.js"
import type { Group, LargestGroups } from "../../Service.js"
import { type Entry, operationOf } from "../call.js"
import { toLimit } from "../input/arguments.js"
import { checkGroupBy, compile, labelOf } from "../input/filter.js"
import { type Registry, select } from "../registry/registry.js"
import { clockReader } from "../time.js"

/** Of two groups of one size, the older comes first. */
export const largestGroups = (
  registry: Registry,
  by: GroupBy,
  limit: number,
  filter: Filter | undefined
): LargestGroups => {
  checkGroupBy("by", by)
  const [most, now] = [toLimit("limit", limit, 0), clockReader()]
  const found = new Map<Group["key"], { key: Group["key"]; oldest: Entry; size: number; running: number }>()
  for (const entry of select(registry, compile(filter))) {
    const key = by === "operation" ? operationOf(entry) : labelOf(entry, by.label)
    let group = found.get(key)
    if (group === undefined) found.set(key, (group = { key, oldest: entry, size: 0, running: 0 }))
    group.size++
    if (entry._tag === "Running") group.running++
  }
  const largest = [...found.values()].sort((a, b) => b.size - a.size).slice(0, most)
  const groups = largest.map(({ key, oldest: { call }, running, size }): Group => {
    const oldest = Duration.millis(Math.max(Math.round(now(call.clock) - call.startedAt), 0))
    return { key, running, stopping: size - running, oldest }
  })
  return { groups, omitted: found.size - groups.length }
}
