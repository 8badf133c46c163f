import * as Clock from "effect/Clock"
import type * as Effect from "effect/Effect"

export const monotonicNanos: Effect.Effect<bigint> = Clock.currentTimeNanos
