/**
 * How a caller waits under its `Effect.timeout`. On Effect 4 that needs no help.
 */
import type { Clock } from "effect/Clock"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { Environment } from "./environment.js"

/** How the wait ends. */
export const woken: Effect.Effect<void, unknown> = Exit.void

export { interruptible as interruptibly } from "effect/Effect"

export const underTimeout = <A>(_context: Environment, _clock: Clock, wait: Effect.Effect<A>): Effect.Effect<A> =>
  Effect.interruptible(wait)
