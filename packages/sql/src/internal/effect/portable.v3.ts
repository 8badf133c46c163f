/**
 * The names that differ between the majors, on Effect 3.
 */
import { SqlError } from "@effect/sql/SqlError"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Fiber } from "effect/Fiber"

export { async as callback, type Latch, unsafeMakeLatch as latch } from "effect/Effect"
export { isInterrupted } from "effect/Exit"
export { unwrapScoped } from "effect/Stream"

/** A fiber that no interruption of this one reaches. */
export const apart = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<Fiber<A, E>, never, R> =>
  Effect.forkDaemon(Effect.interruptible(effect))

export const withCaller = <A, E, R>(
  use: (context: Context.Context<never>, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.checkInterruptible((interruptible) =>
    Effect.flatMap(Effect.context<never>(), (context) => use(context, interruptible))
  )

/** Only Effect 4 has errors that say whether they may be retried. */
export const sqlError: (message: string, cause?: unknown, retryable?: boolean) => SqlError = (message, cause) =>
  new SqlError({ cause, message })

export const entriesOf = (context: Context.Context<never>): Array<[string, unknown]> => [...context.unsafeMap]

export const fromEntries = <R>(entries: ReadonlyArray<readonly [string, unknown]>): Context.Context<R> =>
  Context.unsafeMake(new Map(entries))
