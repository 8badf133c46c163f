/**
 * The registry is an immutable value in a `Ref`. The functions in this folder make its next value, and do nothing else.
 */
import type { Clock } from "effect/Clock"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import type { Entry, Running, Site, Stopping } from "../call.js"
import type { AnyFiber } from "../effect/fiber.js"
import type { Rule } from "../input/limit.js"
import { isStop, type Verdict } from "../verdict.js"
import * as IdTree from "./idTree.js"
import { moveSlots, type Usage, unused } from "./slots.js"

export interface Registry {
  /** While `Leaving`, a drain has begun but calls are still admitted. */
  readonly phase: "Open" | "Leaving" | "Draining" | "Closed"
  /** The calls whose work has not ended, with their fibers. */
  readonly calls: IdTree.IdTree
  /** The outcome handlers that have not ended, by the id of their call. */
  readonly handlers: HashMap.HashMap<number, Handler>
  /** The layer's limits and then the added ones, with their slots. One that has expired stays until it is next met. */
  readonly limits: ReadonlyArray<Usage>
  /** The drains that are under way, and those that have returned but whose grace still admits auxiliary calls. */
  readonly drains: ReadonlyArray<Drain>
  /** What `onClose` was given, each of which forks its task. `undefined` once they have been started. */
  readonly closeTasks: ReadonlyArray<() => AnyFiber> | undefined
  readonly nextId: number
  readonly limitsAdded: number
  readonly running: number
  readonly stopping: number
  /** What `maxInFlight` bounds: the running and stopping calls that have no parent and are not auxiliary. */
  readonly topLevel: number
  readonly outcomes: Outcomes
}

export interface Handler {
  /** Absent until the handler's first step. */
  readonly fiber: AnyFiber | undefined
  /** Whether limits let its calls pass. */
  readonly isCleanup: boolean
}

export interface Drain {
  readonly clock: Clock
  /** The end of its grace. */
  readonly endsAt: number
  /** It will cancel what is left then, unless it has returned. */
  readonly underWay: boolean
}

/** `finished` counts the calls that ran and settled other than by a shutdown, for a drain to report. */
export type Outcomes = Readonly<Record<Verdict["_tag"] | "finished", number>>

export const makeRegistry = (rules: ReadonlyArray<Rule>): Registry => ({
  phase: "Open",
  calls: undefined,
  handlers: HashMap.empty(),
  limits: rules.map((rule) => unused(rule, 1)),
  drains: [],
  closeTasks: [],
  nextId: 1,
  limitsAdded: 0,
  running: 0,
  stopping: 0,
  topLevel: 0,
  outcomes: { Success: 0, Failure: 0, TimedOut: 0, Cancelled: 0, finished: 0 }
})

export const find = (registry: Registry, id: number | undefined): Entry | undefined =>
  id === undefined ? undefined : IdTree.get(registry.calls, id)

export const findRunning = (registry: Registry, id: number | undefined): Running | undefined => {
  const entry = find(registry, id)
  return entry?._tag === "Running" ? entry : undefined
}

/** The call in whose work a site lies. */
export const callAt = (registry: Registry, site: Site | undefined): Entry | undefined =>
  site?.role === "work" ? find(registry, site.id) : undefined

/** A fiber that has outlived its call or handler is outside it. Detached work is meant to outlive it. */
export const isLive = (registry: Registry, site: Site | undefined): boolean => {
  if (site?.role === "handler") return HashMap.has(registry.handlers, site.id)
  return site?.role === "detached" || callAt(registry, site) !== undefined
}

const isRunning = (entry: Entry | undefined): number => Number(entry?._tag === "Running")

const isStopping = (entry: Entry | undefined): number => Number(entry?._tag === "Stopping")

const isTopLevel = (entry: Entry | undefined): number =>
  Number(entry !== undefined && entry.parentId === undefined && !entry.call.plan.auxiliary)

const count = (outcomes: Outcomes, { verdict, worker }: Stopping): Outcomes => ({
  ...outcomes,
  [verdict._tag]: outcomes[verdict._tag] + 1,
  finished: outcomes.finished + Number(worker !== undefined && !(isStop(verdict) && verdict.reason === "Shutdown"))
})

/** Adds, replaces or removes one call, and keeps every count in step. */
export const replace = (registry: Registry, before: Entry | undefined, after: Entry | undefined): Registry => {
  const { id } = ((after ?? before) as Entry).call
  return {
    phase: registry.phase,
    handlers: registry.handlers,
    drains: registry.drains,
    closeTasks: registry.closeTasks,
    limitsAdded: registry.limitsAdded,
    calls: IdTree.set(registry.calls, id, after),
    limits: moveSlots(registry.limits, before?.slots, after?.slots),
    nextId: Math.max(registry.nextId, id + 1),
    running: registry.running - isRunning(before) + isRunning(after),
    stopping: registry.stopping - isStopping(before) + isStopping(after),
    topLevel: registry.topLevel - isTopLevel(before) + isTopLevel(after),
    outcomes:
      before?._tag === "Running" && after?._tag === "Stopping" ? count(registry.outcomes, after) : registry.outcomes
  }
}

export const byId = (a: Entry, b: Entry): number => a.call.id - b.call.id

/** The calls that match, oldest first. */
export const select = (registry: Registry, matches: (entry: Entry) => boolean): Array<Entry> => {
  const found: Array<Entry> = []
  IdTree.forEach(registry.calls, (entry) => void (matches(entry) && found.push(entry)))
  return found
}

/** Oldest first. */
export const childrenOf = (registry: Registry, entry: Entry): Array<Running> =>
  entry._tag === "Running" && HashSet.size(entry.children) > 0
    ? [...entry.children].flatMap((id) => findRunning(registry, id) ?? []).sort(byId)
    : []
