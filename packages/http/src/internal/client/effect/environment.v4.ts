import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"

export const monotonicNanos: Effect.Effect<bigint> = Clock.clockWith((clock) =>
  Effect.succeed(clock.monotonicTimeNanosUnsafe())
)
