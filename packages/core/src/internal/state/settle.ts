/**
 * The only way out of `Running`. It does nothing to a call that has left, which is why a call has one outcome, and it
 * is one change of the registry, which is why a cancel skips nobody.
 */
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import { timeOn } from "../time.js"
import { type Call, type Running, Stopping } from "./call.js"
import { revise } from "./deadline.js"
import { childrenOf, find, findRunning, type Registry, replace, tally } from "./registry.js"
import { cancelled, inheritedFrom, type Result, type Verdict } from "./verdict.js"

/** What a change leaves to be done: calls to announce, parents first, and waits to renew. */
export interface Change {
  readonly settled: ReadonlyArray<Stopping>
  readonly stale: ReadonlyArray<Call>
  /** One of the settled calls, whose work has ended already and which is out of the registry. */
  readonly gone?: Stopping
}

/** A call that is `gone` leaves the registry in the same step. */
const stop = (
  registry: Registry,
  entry: Running,
  verdict: Verdict,
  settledAt: number,
  gone: boolean = false
): [Stopping, Registry] => {
  const { call, deadline, labels, parentId, worker } = entry
  const stopping = new Stopping(call, parentId, labels, deadline, worker, verdict, settledAt)
  const parent = findRunning(registry, parentId)
  let next = replace(registry, entry, gone ? undefined : stopping, tally(registry.outcomes, stopping))
  if (parent) next = replace(next, parent, { ...parent, children: HashSet.remove(parent.children, call.id) })
  if (call.plan.onOutcome) next = { ...next, handlers: HashMap.set(next.handlers, call.id, undefined) }
  return [stopping, next]
}

/**
 * Settles those of the calls that still run. It takes their `whole` trees with them, or only the children that are
 * `tied` to them: the others lose their parent and go on.
 */
export const settle = (
  start: Registry,
  ids: ReadonlyArray<number>,
  verdict: Verdict,
  reach: "whole" | "tied"
): [Change, Registry] => {
  let registry = start
  const settled: Array<Stopping> = []
  const orphans: Array<number> = []
  const queue = [...ids]
  // The queue grows as it is walked, which reaches any depth without recursion.
  for (let index = 0; index < queue.length; index++) {
    const entry = findRunning(registry, queue[index])
    if (entry === undefined) continue
    const [stopping, next] = stop(
      registry,
      entry,
      index < ids.length ? verdict : inheritedFrom(verdict),
      timeOn(entry.call.clock)
    )
    settled.push(stopping)
    registry = next
    for (const child of childrenOf(registry, entry)) {
      if (reach === "whole" || child.call.plan.link === "tied") queue.push(child.call.id)
      else {
        registry = replace(registry, child, { ...child, parentId: undefined, formerParentId: entry.call.id })
        orphans.push(child.call.id)
      }
    }
  }
  if (orphans.length === 0) return [{ settled, stale: [] }, registry]
  const [stale, revised] = revise(registry, orphans)
  return [{ settled, stale }, revised]
}

/** Settles a call with its work's result. If the work leaves no fiber and no call behind, it is `gone` in the same step. */
export const finish = (registry: Registry, id: number, result: Result, last: boolean): [Change, Registry] => {
  const entry = findRunning(registry, id)
  if (entry === undefined || !last || HashSet.size(entry.children) > 0) return settle(registry, [id], result, "tied")
  const [gone, next] = stop(registry, entry, result, timeOn(entry.call.clock), true)
  return [{ settled: [gone], stale: [], gone }, next]
}

/** Settles a call in the instant of its start. */
export const refuse = (registry: Registry, entry: Running, verdict: Verdict): [Change, Registry] => {
  const [stopping, next] = stop(registry, entry, verdict, entry.call.startedAt)
  return [{ settled: [stopping], stale: [] }, next]
}

/** Settles a call whose caller has left. If the end of its parent is what took the caller, it ends as that one's child. */
export const abandon = (registry: Registry, id: number): [Change, Registry] => {
  const entry = findRunning(registry, id)
  const parent = find(registry, entry?.formerParentId)
  if (entry === undefined || parent?._tag !== "Stopping") return settle(registry, [id], cancelled("CallerLeft"), "tied")
  const deadline = parent.call.clock === entry.call.clock ? Math.min(parent.deadline, entry.deadline) : entry.deadline
  const asChild = replace(registry, entry, { ...entry, parentId: parent.call.id, deadline })
  return settle(asChild, [id], inheritedFrom(parent.verdict), "tied")
}
