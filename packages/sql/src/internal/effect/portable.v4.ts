/**
 * The names that differ between the majors, on Effect 4.
 */
import { SqlError, StatementTimeoutError, UnknownError } from "@effect/sql/SqlError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"

export { callback } from "effect/Effect"
export { hasInterrupts as isInterrupted } from "effect/Exit"
export { type Latch, makeUnsafe as latch } from "effect/Latch"
export { unwrap as unwrapScoped } from "effect/Stream"

/** A fiber that no interruption of this one reaches. */
export const apart = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<Fiber<A, E>, never, R> =>
  Effect.forkDetach(effect, { startImmediately: true })

/** Effect 4 tells whether a fiber is interruptible only by how it would restore that. */
export const withCaller = <A, E, R>(
  use: (context: Context.Context<never>, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.uninterruptibleMask((restore) =>
    restore(Effect.withFiber((fiber) => use(fiber.context, restore === Effect.interruptible)))
  )

export const sqlError = (message: string, cause?: unknown, retryable?: boolean): SqlError =>
  new SqlError({ reason: new (retryable ? StatementTimeoutError : UnknownError)({ cause, message }) })

export const entriesOf = (context: Context.Context<never>): Array<[string, unknown]> => [...context.mapUnsafe]

export const fromEntries = <R>(entries: ReadonlyArray<readonly [string, unknown]>): Context.Context<R> =>
  Context.makeUnsafe(new Map(entries))
