import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

/** A service with a default, which no effect lists among its requirements. */
export const reference = <A>(key: string, value: A): Context.Reference<never, A> =>
  Context.Reference<never>()(key, { defaultValue: () => value })

export const monotonicNanos: Effect.Effect<bigint> = Clock.currentTimeNanos
