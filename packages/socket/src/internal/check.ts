import { illegal } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"

/** A bad option is a defect. */
export const check = (holds: boolean, message: string): Effect.Effect<void> =>
  holds ? Effect.void : Effect.die(illegal(message))
