import type { Call, Entry, Running } from "../call.js"
import { timeOn } from "../time.js"
import { childrenOf, findRunning, type Registry, replace } from "./registry.js"

/** The deadline and the timer of a call that asks for `timeout`, under this parent. */
export const timesOf = (
  { clock, plan, startedAt }: Call,
  timeout: number | undefined,
  parent: Entry | undefined
): Pick<Running, "deadline" | "ownTimeout"> => {
  const sameClock = parent?.call.clock === clock
  const offset = parent === undefined || sameClock ? 0 : timeOn(clock) - timeOn(parent.call.clock)
  const inherited = (parent?.deadline ?? Infinity) + offset
  const own = Math.min(timeout ?? (inherited === Infinity ? plan.defaultTimeout : Infinity), plan.budget)
  return {
    deadline: Math.min(startedAt + own, inherited),
    ownTimeout: sameClock && inherited <= startedAt + own ? Infinity : own
  }
}

/**
 * Works out the times anew for calls whose timeout or parent has changed, and for the descendants whom that affects.
 * Gives the calls whose timers must start again.
 */
export const retime = (start: Registry, changed: ReadonlyArray<number>): [Array<Call>, Registry] => {
  let registry = start
  const retimed: Array<Call> = []
  const ids = [...changed]
  // The array grows as it is walked, which reaches any depth without recursion.
  for (const id of ids) {
    const entry = findRunning(registry, id)
    if (entry === undefined) continue
    const times = timesOf(entry.call, entry.askedTimeout, findRunning(registry, entry.parentId))
    const same = times.deadline === entry.deadline && times.ownTimeout === entry.ownTimeout
    // A call that has not started may be waiting to learn that it has lost its parent.
    if (same && entry.worker !== undefined) continue
    registry = replace(registry, entry, { ...entry, ...times })
    retimed.push(entry.call)
    for (const child of childrenOf(registry, entry)) ids.push(child.call.id)
  }
  return [retimed, registry]
}
