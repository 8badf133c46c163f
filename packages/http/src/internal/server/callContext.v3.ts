/**
 * An `HttpApi` of Effect 3 puts the context that it captured beneath the request's, so a call's is safe there.
 */
import type { Context } from "effect/Context"
import type { Fiber } from "./fiber.js"

export const holdContext: (
  fiber: Fiber,
  around: Context<never>,
  given: Context<never>,
  describe?: () => string
) => void = () => {}
