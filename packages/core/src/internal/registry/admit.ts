/**
 * The way into the registry. A call is registered and, if it may not start, refused, in one change.
 */
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import * as Option from "effect/Option"
import { type Call, type Entry, Running, type Site } from "../call.js"
import type { Labels } from "../input/arguments.js"
import { timeOn } from "../time.js"
import { cancelled, refused, type Stop, timedOut } from "../verdict.js"
import { timesOf } from "./deadlines.js"
import { meetLimits, meetLimitsAtStart } from "./limits.js"
import { callAt, isLive, type Registry, replace } from "./registry.js"
import { type Change, noChange, refuse, settle } from "./settle.js"

const noLabels: Labels = Object.freeze({})

export const mergeLabels = (outer: Labels = noLabels, own: Labels | undefined): Labels =>
  own === undefined ? outer : Object.freeze({ ...outer, ...own })

/** Cleanup reaches down through the calls that it waits for, but not into a job that it starts. */
const cleanupAt = (registry: Registry, site: Site | undefined): Site | undefined => {
  if (site?.role === "handler") {
    return Option.exists(HashMap.get(registry.handlers, site.id), ({ isCleanup }) => isCleanup) ? site : undefined
  }
  const around = callAt(registry, site)
  if (around?._tag === "Stopping") return site
  return around?.call.plan.kind === "start" ? undefined : around?.cleanupOf
}

const register = (registry: Registry, call: Call, site: Site | undefined): [Running, Registry] => {
  const around = callAt(registry, site)
  const parent = around?._tag === "Running" && call.plan.link !== "none" ? around : undefined
  const labels = mergeLabels(around?.labels, call.plan.labels)
  const { deadline, ownTimeout } = timesOf(call, call.plan.timeout, parent)
  const entry = new Running(call, parent?.call.id, labels, deadline, ownTimeout, site, cleanupAt(registry, site))
  const next = replace(registry, undefined, entry)
  return [entry, parent ? replace(next, parent, { ...parent, children: HashSet.add(parent.children, call.id) }) : next]
}

const isInGrace = ({ drains }: Registry): boolean => drains.some(({ clock, endsAt }) => timeOn(clock) < endsAt)

/** Why a call may not start, limits apart, given the registry before it was added. */
const refusalOf = (registry: Registry, entry: Running, maxInFlight: number): Stop | undefined => {
  const { plan } = entry.call
  if (plan.signal?.aborted) return cancelled("Requested", plan.signal.reason)
  if (entry.ownTimeout === 0) return timedOut("Deadline")
  if (plan.idleTimeout === 0) return timedOut("Idle")
  if (registry.phase === "Closed") return refused("drain")
  if (plan.essential || isLive(registry, entry.madeIn)) return undefined
  if (registry.phase === "Draining") return plan.auxiliary && isInGrace(registry) ? undefined : refused("drain")
  return registry.topLevel >= maxInFlight && !plan.auxiliary ? refused("maxInFlight") : undefined
}

export interface Admission {
  readonly entry: Running
  readonly refusal: Change | undefined
}

export const admit = (
  before: Registry,
  call: Call,
  site: Site | undefined,
  maxInFlight: number
): [Admission, Registry] => {
  const [entry, registered] = register(before, call, site)
  const barred = refusalOf(before, entry, maxInFlight)
  const [verdict, limited] = barred ? [barred, registered] : meetLimitsAtStart(registered, entry)
  const [refusal, after] = verdict ? refuse(limited, entry, verdict) : [undefined, limited]
  return [{ entry, refusal }, after]
}

/** Replaces a call by what is now known of it, with which it meets the limits again. */
export const readmit = (
  before: Registry,
  entry: Entry,
  amended: Entry,
  mayRefuse: () => boolean
): [Change, Registry] => {
  const [verdict, after] = meetLimits(replace(before, entry, amended), amended, mayRefuse)
  return verdict ? settle(after, [entry.call.id], verdict, "whole") : [noChange, after]
}
