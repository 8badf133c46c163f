import * as Duration from "effect/Duration"
import * as Predicate from "effect/Predicate"
import type { Mutable } from "effect/Types"
import type { Filter } from "../../Filter.js"
import type { ListOptions } from "../../Options.js"
import type { Group, GroupBy } from "../../Service.js"
import type { Transaction } from "../../Transaction.js"
import { illegal, toLimit } from "../input/arguments.js"
import type { Entry } from "../state/call.js"
import * as Calls from "../state/calls.js"
import { byId, childrenOf, type Registry, select } from "../state/registry.js"
import { present } from "../time.js"
import { compile } from "./filter.js"
import { operationOf, snapshot } from "./snapshot.js"

/** Snapshots for those who look on. During a drain, no call has more time left than the drain has. */
export const show = ({ drains }: Registry, entries: ReadonlyArray<Entry>): Array<Transaction> => {
  const now = present()
  const left = Math.min(...drains.map(({ clock, endsAt }) => endsAt - now(clock)))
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

const keyBy = (by: GroupBy): ((entry: Entry) => string | undefined) => {
  if (by === "operation") return ({ call }) => operationOf(call.plan)
  if (!Predicate.hasProperty(by, "label") || typeof by.label !== "string") {
    throw illegal("by", by, '"operation" or { label }')
  }
  // What a record inherits, such as `constructor`, is never text.
  return ({ labels: { [by.label]: value } }) => (typeof value === "string" ? value : undefined)
}

/** Groups are copies of this. V8 would come to make a literal in its old generation, which is slower for 100,000. */
const blank: Group = { key: undefined, running: 0, stopping: 0, oldest: Duration.zero }

export const groups = (registry: Registry, by: GroupBy, filter: Filter | undefined): Array<Group> => {
  const [keyOf, matches, now] = [keyBy(by), compile(filter), present()]
  const found = new Map<string | undefined, Mutable<Group>>()
  // Neighbours of one age share a `Duration`. With a group for each call, making those would be most of the cost.
  let [millis, oldest] = [0, Duration.zero]
  // The oldest call of a group comes first, and so does the older of two groups of one size.
  Calls.forEach(registry.calls, (entry) => {
    if (!matches(entry)) return
    const key = keyOf(entry)
    let group = found.get(key)
    if (group === undefined) {
      const age = Math.max(Math.round(now(entry.call.clock) - entry.call.startedAt), 0)
      if (age !== millis) oldest = Duration.millis((millis = age))
      found.set(key, (group = { ...blank, key, oldest }))
    }
    if (entry._tag === "Running") group.running++
    else group.stopping++
  })
  return [...found.values()].sort((a, b) => b.running + b.stopping - (a.running + a.stopping))
}
