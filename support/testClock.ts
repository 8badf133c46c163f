import { Effect, Fiber, Layer, type Scope, TestClock, TestContext } from "effect"

/** A `TestClock` for `Effect.withClock`. It is built in a fiber of its own, so the test itself stays in real time. */
export const testClock: Effect.Effect<TestClock.TestClock, never, Scope.Scope> = Layer.build(
  Layer.fresh(TestContext.TestContext)
).pipe(
  Effect.flatMap((context) => Effect.provide(TestClock.testClock(), context)),
  Effect.fork,
  Effect.flatMap(Fiber.await),
  Effect.flatten
)
