// Effect leaves a fiber's children out of its types, and Effect 4 also whether it is interruptible.
import { expect, it } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { withCaller } from "../src/internal/effect/fiber.js"
import { hasChildren } from "../src/internal/workarounds/privateFields.js"

it("a fiber still says whether it is interruptible", () => {
  const ask = withCaller((_, interruptible) => Effect.succeed(interruptible))
  expect(Effect.runSync(Effect.all([ask, Effect.uninterruptible(ask)]))).toEqual([true, false])
})

it.effect("a fiber still says whether it has children, from the step after a fork until they have ended", () =>
  Effect.gen(function* () {
    const ask = withCaller((fiber) => Effect.succeed(hasChildren(fiber)))
    expect(yield* ask).toBe(false)
    const child = yield* Effect.fork(Effect.never)
    expect(yield* ask).toBe(true)
    yield* Fiber.interrupt(child)
    expect(yield* ask).toBe(false)
  })
)
