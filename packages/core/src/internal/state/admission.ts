import * as HashSet from "effect/HashSet"
import type { Labels } from "../input/arguments.js"
import { type Call, Running } from "./call.js"
import { limitsOf } from "./deadline.js"
import { isInside, type Place } from "./place.js"
import { find, type Registry, replace } from "./registry.js"
import { cancelled, type Stop, timedOut } from "./verdict.js"

const noLabels: Labels = Object.freeze({})

export const mergeLabels = (outer: Labels = noLabels, own: Labels | undefined): Labels =>
  own === undefined ? outer : Object.freeze({ ...outer, ...own })

/** Registers a call, under the call that it was made in. */
export const register = (registry: Registry, call: Call, place: Place | undefined): [Running, Registry] => {
  const { plan } = call
  const around = place?.role === "work" ? find(registry, place.id) : undefined
  const parent = around?._tag === "Running" && plan.link !== "none" ? around : undefined
  const { deadline, limit } = limitsOf(call, plan.timeout, parent)
  const entry = new Running(
    call,
    parent?.call.id,
    mergeLabels(around?.labels, plan.labels),
    deadline,
    plan.timeout,
    limit
  )
  const next = replace(registry, undefined, entry)
  return [entry, parent ? replace(next, parent, { ...parent, children: HashSet.add(parent.children, call.id) }) : next]
}

/** Why a call may not start, given the registry before it was added. */
export const refusalOf = (
  registry: Registry,
  { call: { plan }, limit }: Running,
  place: Place | undefined,
  maxInFlight: number
): Stop | undefined => {
  if (plan.signal?.aborted) return cancelled("Requested", plan.signal.reason)
  if (limit === 0) return timedOut("Deadline")
  if (plan.idleTimeout === 0) return timedOut("Idle")
  if (registry.phase === "Closed") return cancelled("Shutdown")
  if (plan.essential || (place !== undefined && isInside(registry, place))) return undefined
  if (registry.phase === "Draining") return cancelled("Shutdown")
  return registry.topLevel >= maxInFlight ? cancelled("Overloaded") : undefined
}
