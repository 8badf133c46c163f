import type { Filter } from "../../model/Filter.js"
import type { ListOptions } from "../../Options.js"
import type { Group } from "../../Service.js"
import type { Transaction } from "../../model/Transaction.js"
import { toLimit } from "../input/arguments.js"
import type { Entry } from "../call.js"
import { byId, childrenOf, type Registry, select } from "../registry/registry.js"
import { clockReader } from "../time.js"
import { compile } from "../input/filter.js"
import { snapshot } from "./snapshot.js"

/** Snapshots for those who look on. During a drain, no call has more time left than the drain has. */
export const show = ({ drains }: Registry, entries: ReadonlyArray<Entry>): Array<Transaction> => {
  const now = clockReader()
  const left = Math.min(...drains.filter(({ underWay }) => underWay).map(({ clock, endsAt }) => endsAt - now(clock)))
  return entries.map((entry) => {
    const at = now(entry.call.clock)
    return snapshot(at + left < entry.deadline ? { ...entry, deadline: at + left } : entry, at)
  })
}

export const list = (
  registry: Registry,
  state: Entry["_tag"],
  filter: Filter | undefined,
  options: ListOptions | undefined
): Array<Transaction> => {
  const [matches, limit] = [compile(filter), toLimit("limit", options?.limit, 0)]
  const found = select(registry, (entry) => entry._tag === state && matches(entry))
  const oldest = new Set(found.slice(0, limit))
  // The set grows as it is walked.
  if (options?.descendants) for (const entry of oldest) childrenOf(registry, entry).forEach((it) => oldest.add(it))
  return show(registry, [...oldest].sort(byId))
}

export const count = (entries: ReadonlyArray<Entry>): Pick<Group, "running" | "stopping"> => {
  const running = entries.reduce((sum, entry) => sum + Number(entry._tag === "Running"), 0)
  return { running, stopping: entries.length - running }
}
