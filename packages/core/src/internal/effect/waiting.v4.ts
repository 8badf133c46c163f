/**
 * How a caller waits under its `Effect.timeout`. On Effect 4 that needs no help.
 */
import type { Cause } from "effect/Cause"
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Environment } from "./environment.js"

/** How the wait ends. */
export const woken: Effect.Effect<void, unknown> = Exit.void

export { interruptible as interruptibly } from "effect/Effect"

export const matchTimed = <A, B, E>(
  _context: Environment,
  _clock: Clock,
  wait: Effect.Effect<A>,
  next: { onSuccess: (value: A) => Effect.Effect<B, E>; onFailure: (cause: Cause<never>) => Effect.Effect<B, E> }
): Effect.Effect<B, E> => Effect.matchCauseEffect(Effect.interruptible(wait), next)
