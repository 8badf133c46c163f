// The testers of @effect/vitest, on Effect 4. Its own release for Effect 4 needs a newer vitest than Effect 3's allows.
import * as Vitest from "vitest"
import { Cause, Effect, Exit, Fiber, Layer, Logger, TestContext } from "./effect/index.mjs"

export * from "vitest"

const run = async (effect, { onTestFinished }) => {
  const fiber = Effect.runFork(effect)
  onTestFinished(() => Effect.runPromise(Effect.asVoid(Fiber.interrupt(fiber))))
  const exit = await Effect.runPromise(Fiber.await(fiber))
  if (Exit.isFailure(exit)) throw Cause.squash(exit.cause)
}

const tester = (prepare) => {
  const start = (body, argument, context) => run(prepare(Effect.suspend(() => body(argument))), context)
  const optionsOf = (options = {}) => (typeof options === "number" ? { timeout: options } : options)
  const through = (it) => (title, body, options) =>
    it(title, optionsOf(options), (context) => start(body, context, context))
  return Object.assign(through(Vitest.it), {
    each: (cases) => (title, body, options) =>
      Vitest.it.for(cases)(title, optionsOf(options), (each, context) => start(body, each, context)),
    fails: through(Vitest.it.fails),
    only: through(Vitest.it.only)
  })
}

const inTestContext = Effect.provide(Layer.merge(TestContext.TestContext, Logger.remove(Logger.defaultLogger)), {
  local: true
})

export const it = Object.assign(Vitest.it, {
  effect: tester(inTestContext),
  live: tester((effect) => effect),
  scoped: tester((effect) => inTestContext(Effect.scoped(effect))),
  scopedLive: tester(Effect.scoped)
})
