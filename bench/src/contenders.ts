import { TransactionService } from "@effect-inflight/core"
import { Effect, Fiber, FiberMap, identity, type Scope } from "effect"
import { major } from "../../support/major.js"

/** The work of one call: it calls back when it is done, or never. */
export type Work = (done: () => void) => void

/** Runs workers that each make calls in turn, and counts the calls that failed. */
type Load = (work: Work, workers: number, callsEach: number) => Effect.Effect<number>

type Contender = (timeout: number) => Effect.Effect<Load, never, Scope.Scope>

const ofEffects =
  (wrap: (work: Effect.Effect<void>) => Effect.Effect<void, unknown>): Load =>
  (work, workers, callsEach) =>
    Effect.suspend(() => {
      let failed = 0
      const wait = Effect.async<void>((resume) => work(() => resume(Effect.void)))
      const call = Effect.catchAll(
        Effect.suspend(() => wrap(wait)),
        () => Effect.sync(() => failed++)
      )
      const worker = Effect.suspend(() => {
        let made = 0
        return Effect.whileLoop({ while: () => made < callsEach, body: () => call, step: () => made++ })
      })
      return Effect.map(
        Effect.all(Array(workers).fill(worker) as Array<typeof worker>, { concurrency: "unbounded", discard: true }),
        () => failed
      )
    })

export const contenders: Record<string, Contender> = {
  "effect-inflight": (timeout) =>
    Effect.map(TransactionService.make(), (service): Load => {
      const load = ofEffects((work) => TransactionService.run(work, { timeout }) as Effect.Effect<void, unknown>)
      return (...args) => Effect.provideService(load(...args), TransactionService, service)
    }),
  "Effect.timeout": (millis) => Effect.succeed(ofEffects((work) => Effect.timeout(work, millis))),
  // Effect 4 has no `disconnect`, so its hand-built contender waits for a finalizer that hangs.
  [major === 3 ? "FiberMap, timeout, disconnect" : "FiberMap, timeout"]: (millis) =>
    Effect.map(FiberMap.make<number, void, unknown>(), (fibers) => {
      const released = major === 3 ? Effect.disconnect : identity
      let id = 0
      return ofEffects((work) =>
        Effect.flatMap(FiberMap.run(fibers, id++, Effect.timeout(released(work), millis)), Fiber.join)
      )
    })
}
