/**
 * The only way out of `Running`. It does nothing to a call that has left, which is why a call has one outcome, and it
 * is one change of the registry, which is why a cancel skips nobody.
 */
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import { type Call, type Running, Stopping } from "../call.js"
import { timeOn } from "../time.js"
import { cancelled, fullLimitOf, inheritedFrom, type Result, type Stop, type Verdict } from "../verdict.js"
import { retime } from "./deadlines.js"
import { childrenOf, find, findRunning, type Registry, replace } from "./registry.js"

/** What a change of the registry leaves to be done. */
export interface Change {
  /** The calls that it gave a verdict, parents first. */
  readonly settled: ReadonlyArray<Stopping>
  /** The calls whose timers must start again. */
  readonly retimed: ReadonlyArray<Call>
  /** Whether it also took the settled call out of the registry, which had nothing left to wind down. */
  readonly removed?: boolean
}

export const noChange: Change = { settled: [], retimed: [] }

/** A handler is no cleanup if its call was refused or made in a handler, or a job that restarts itself would defeat a limit. */
const hasCleanupHandler = ({ cleanupOf, madeIn, verdict, worker }: Stopping): boolean =>
  worker !== undefined && !fullLimitOf(verdict) && madeIn?.role !== "handler" && cleanupOf?.role !== "handler"

const toStopping = (registry: Registry, entry: Running, verdict: Verdict, settledAt: number): [Stopping, Registry] => {
  const oldestChild = verdict._tag === "TimedOut" ? childrenOf(registry, entry)[0] : undefined
  const stopping = new Stopping(entry, verdict, settledAt, oldestChild)
  const [{ id, plan }, parent] = [entry.call, findRunning(registry, entry.parentId)]
  let next = replace(registry, entry, stopping)
  if (parent) next = replace(next, parent, { ...parent, children: HashSet.remove(parent.children, id) })
  if (plan.onOutcome) {
    const handler = { fiber: undefined, isCleanup: hasCleanupHandler(stopping) }
    next = { ...next, handlers: HashMap.set(next.handlers, id, handler) }
  }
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
    const own = index < ids.length ? verdict : inheritedFrom(verdict)
    const [stopping, next] = toStopping(registry, entry, own, timeOn(entry.call.clock))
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
  const [retimed, after] = retime(registry, orphans)
  return [{ settled, retimed }, after]
}

/** Takes out a call whose work has ended, which frees its slots. */
export const remove = (registry: Registry, id: number): Registry => replace(registry, find(registry, id), undefined)

const settleAndRemove = (registry: Registry, entry: Running, verdict: Verdict, at: number): [Change, Registry] => {
  const [stopping, next] = toStopping(registry, entry, verdict, at)
  return [{ settled: [stopping], retimed: [], removed: true }, replace(next, stopping, undefined)]
}

/** Settles a call with its work's result, and removes it too if the work leaves no fiber and no call behind. */
export const finish = (registry: Registry, id: number, result: Result, leavesFibers: boolean): [Change, Registry] => {
  const entry = findRunning(registry, id)
  return entry === undefined || leavesFibers || HashSet.size(entry.children) > 0
    ? settle(registry, [id], result, "tied")
    : settleAndRemove(registry, entry, result, timeOn(entry.call.clock))
}

/** Settles a call in the instant of its start. */
export const refuse = (registry: Registry, entry: Running, verdict: Stop): [Change, Registry] =>
  settleAndRemove(registry, entry, verdict, entry.call.startedAt)

/** Settles a call whose caller has left. If the end of its parent is what took the caller, it ends as that one's child. */
export const abandon = (registry: Registry, id: number): [Change, Registry] => {
  const entry = findRunning(registry, id)
  const parent = find(registry, entry?.formerParentId)
  if (entry === undefined || parent?._tag !== "Stopping") return settle(registry, [id], cancelled("CallerLeft"), "tied")
  const deadline = parent.call.clock === entry.call.clock ? Math.min(parent.deadline, entry.deadline) : entry.deadline
  const asChild = replace(registry, entry, { ...entry, parentId: parent.call.id, deadline })
  return settle(asChild, [id], inheritedFrom(parent.verdict), "tied")
}
