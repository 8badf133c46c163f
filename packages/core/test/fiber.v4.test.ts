// Effect 4 leaves `fiber.interruptible` out of its types. Effect 3 has a public flag for it.
import { expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { withCaller } from "../src/internal/effect/fiber.js"

it("a fiber still says whether it is interruptible", () => {
  const ask = withCaller((_, interruptible) => Effect.succeed(interruptible))
  expect(Effect.runSync(Effect.all([ask, Effect.uninterruptible(ask)]))).toEqual([true, false])
})
