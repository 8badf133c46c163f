import { timeOn } from "../time.js"
import type { Call, Entry, Running } from "./call.js"
import { childrenOf, findRunning, type Registry, replace } from "./registry.js"

/** The limits of a call that asks for `timeout`, under this parent. */
export const limitsOf = (
  { clock, plan, startedAt }: Call,
  timeout: number | undefined,
  parent: Entry | undefined
): Pick<Running, "deadline" | "limit"> => {
  const sameClock = parent?.call.clock === clock
  const offset = parent === undefined || sameClock ? 0 : timeOn(clock) - timeOn(parent.call.clock)
  const inherited = (parent?.deadline ?? Infinity) + offset
  const own = Math.min(timeout ?? (inherited === Infinity ? plan.defaultTimeout : Infinity), plan.budget)
  return {
    deadline: Math.min(startedAt + own, inherited),
    limit: sameClock && inherited <= startedAt + own ? Infinity : own
  }
}

/**
 * Works out the limits anew for calls whose timeout or parent has changed, and for the descendants whom that affects.
 * Gives the calls whose waits must be renewed.
 */
export const revise = (start: Registry, changed: ReadonlyArray<number>): [Array<Call>, Registry] => {
  let registry = start
  const stale: Array<Call> = []
  const ids = [...changed]
  // The array grows as it is walked, which reaches any depth without recursion.
  for (const id of ids) {
    const entry = findRunning(registry, id)
    if (entry === undefined) continue
    const limits = limitsOf(entry.call, entry.timeout, findRunning(registry, entry.parentId))
    // A call that has not started may be waiting to learn of exactly this change.
    if (limits.deadline === entry.deadline && limits.limit === entry.limit && entry.worker !== undefined) continue
    registry = replace(registry, entry, { ...entry, ...limits })
    stale.push(entry.call)
    for (const child of childrenOf(registry, entry)) ids.push(child.call.id)
  }
  return [stale, registry]
}
