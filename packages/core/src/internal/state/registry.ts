/**
 * The registry is an immutable value in a `Ref`. The functions here and beside it make the next value, and do nothing
 * else.
 */
import type { Clock } from "effect/Clock"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import type { AnyFiber } from "../effect/fiber.js"
import type { Entry, Running, Stopping } from "./call.js"
import * as Calls from "./calls.js"
import { isStop } from "./verdict.js"

export interface Registry {
  /** While `Leaving`, a drain has begun but calls are still admitted. */
  readonly phase: "Open" | "Leaving" | "Draining" | "Closed"
  /** The calls whose work has not ended, with their fibers. */
  readonly calls: Calls.Calls
  /** The outcome handlers that have not ended, by the id of their call. */
  readonly handlers: HashMap.HashMap<number, AnyFiber | undefined>
  /** When each drain that is under way will cancel what is left. */
  readonly drains: ReadonlyArray<{ readonly clock: Clock; readonly endsAt: number }>
  readonly nextId: number
  readonly running: number
  readonly stopping: number
  /** Running or stopping calls without a parent: what `maxInFlight` bounds. */
  readonly topLevel: number
  readonly outcomes: Outcomes
}

/** `finished` counts the calls that ran and settled other than by a shutdown, for a drain to report. */
export type Outcomes = Readonly<Record<Stopping["verdict"]["_tag"] | "finished", number>>

export const empty: Registry = {
  phase: "Open",
  calls: undefined,
  handlers: HashMap.empty(),
  drains: [],
  nextId: 1,
  running: 0,
  stopping: 0,
  topLevel: 0,
  outcomes: { Success: 0, Failure: 0, TimedOut: 0, Cancelled: 0, finished: 0 }
}

export const find = (registry: Registry, id: number | undefined): Entry | undefined =>
  id === undefined ? undefined : Calls.get(registry.calls, id)

export const findRunning = (registry: Registry, id: number | undefined): Running | undefined => {
  const entry = find(registry, id)
  return entry?._tag === "Running" ? entry : undefined
}

const isRunning = (entry: Entry | undefined): number => Number(entry?._tag === "Running")

const isStopping = (entry: Entry | undefined): number => Number(entry?._tag === "Stopping")

const isTopLevel = (entry: Entry | undefined): number => Number(entry !== undefined && entry.parentId === undefined)

export const tally = (outcomes: Outcomes, { verdict, worker }: Stopping): Outcomes => ({
  Success: outcomes.Success + Number(verdict._tag === "Success"),
  Failure: outcomes.Failure + Number(verdict._tag === "Failure"),
  TimedOut: outcomes.TimedOut + Number(verdict._tag === "TimedOut"),
  Cancelled: outcomes.Cancelled + Number(verdict._tag === "Cancelled"),
  finished: outcomes.finished + Number(worker !== undefined && !(isStop(verdict) && verdict.reason === "Shutdown"))
})

/** Adds, replaces or removes one call, and keeps the counts in step. A spread here would add a tenth to a call's cost. */
export const replace = (
  registry: Registry,
  before: Entry | undefined,
  after: Entry | undefined,
  outcomes: Outcomes = registry.outcomes
): Registry => {
  const { id } = ((after ?? before) as Entry).call
  return {
    phase: registry.phase,
    calls: Calls.set(registry.calls, id, after),
    handlers: registry.handlers,
    drains: registry.drains,
    nextId: Math.max(registry.nextId, id + 1),
    running: registry.running - isRunning(before) + isRunning(after),
    stopping: registry.stopping - isStopping(before) + isStopping(after),
    topLevel: registry.topLevel - isTopLevel(before) + isTopLevel(after),
    outcomes
  }
}

export const byId = (a: Entry, b: Entry): number => a.call.id - b.call.id

/** The calls that match, oldest first. */
export const select = (registry: Registry, matches: (entry: Entry) => boolean): Array<Entry> => {
  const found: Array<Entry> = []
  Calls.forEach(registry.calls, (entry) => void (matches(entry) && found.push(entry)))
  return found
}

/** Oldest first. */
export const childrenOf = (registry: Registry, entry: Entry): Array<Running> =>
  entry._tag === "Running" && HashSet.size(entry.children) > 0
    ? [...entry.children].flatMap((id) => findRunning(registry, id) ?? []).sort(byId)
    : []
