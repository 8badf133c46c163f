/**
 * Where a fiber runs: in which call or outcome handler of each service. A place holds only ids, so a fiber that
 * outlives its call keeps nothing of it alive.
 */
import * as HashMap from "effect/HashMap"
import type { Ref } from "effect/Ref"
import { type Environment, makeMarker, type Marker, readMarker } from "../effect/environment.js"
import { find, type Registry } from "./registry.js"

export interface Place {
  readonly registry: Ref<Registry>
  readonly id: number
  /** In the call's work, in its outcome handler, or under a `Transaction.detach` in one of them. */
  readonly role: "work" | "handler" | "detached"
  /** Whether log lines carry the call's labels. */
  readonly annotated?: boolean
}

const nowhere: ReadonlyArray<Place> = []

/** Innermost first, and at most one for each service. */
export const places: Marker<ReadonlyArray<Place>> = makeMarker("@effect-inflight/core/places", nowhere)

export const placesOf = (environment: Environment): ReadonlyArray<Place> => readMarker(environment, places) ?? nowhere

export const enter = (outer: ReadonlyArray<Place>, place: Place): ReadonlyArray<Place> =>
  outer.length === 0 ? [place] : [place, ...outer.filter(({ registry }) => registry !== place.registry)]

/** A fiber that has outlived its call or handler is outside it. Detached work is meant to outlive it. */
export const isInside = (registry: Registry, { id, role }: Place): boolean =>
  role === "detached" || (role === "handler" ? HashMap.has(registry.handlers, id) : find(registry, id) !== undefined)
