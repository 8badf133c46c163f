/**
 * The step between a router and a handler, where a request's call meets the limits on its route.
 */
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Effect from "effect/Effect"
import { contextOf, type Fiber, serviceIn, withFiber } from "./fiber.js"

export type RouteCheck = (fiber: Fiber, how: { readonly rehearsal: boolean }) => Effect.Effect<void>

/** By the request's `source`, which stays the same when a router or a middleware changes the request. */
const checks = new WeakMap<object, RouteCheck>()

export const setRouteCheck = (request: HttpServerRequest, check: RouteCheck): void =>
  void checks.set(request.source as object, check)

/**
 * Left alone, the entry would keep all of its request in memory until a full collection. A retry of the request may
 * have set a newer check, which stays.
 */
export const clearRouteCheck = (request: HttpServerRequest, check: RouteCheck): void => {
  if (checks.get(request.source as object) === check) checks.delete(request.source as object)
}

/** It does nothing for a request that is not tracked. */
export const checkRoute = (how: { readonly rehearsal: boolean }): Effect.Effect<void> =>
  withFiber((fiber) => {
    const request = serviceIn(contextOf(fiber), HttpServerRequest)
    return checks.get(request?.source as object)?.(fiber, how) ?? Effect.void
  })

export const checked = <A, E, R>(handler: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.andThen(checkRoute({ rehearsal: false }), handler)
