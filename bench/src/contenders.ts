import { TransactionService } from "@effect-inflight/core"
import { timeout, TimeoutStrategy } from "cockatiel"
import { Effect, Fiber, FiberMap, identity, type Scope } from "effect"
import CircuitBreaker from "opossum"
import pTimeout from "p-timeout"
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

// The promise libraries run without Effect, as their users run them.
const ofPromises =
  (wrap: (work: () => Promise<void>) => Promise<unknown>): Load =>
  (work, workers, callsEach) =>
    Effect.promise(async () => {
      let failed = 0
      const wait = (): Promise<void> => new Promise(work)
      const worker = async (): Promise<void> => {
        for (let n = 0; n < callsEach; n++) await wrap(wait).catch(() => failed++)
      }
      await Promise.all(Array.from({ length: workers }, worker))
      return failed
    })

export const US = "effect-inflight"

export const contenders: Record<string, Contender> = {
  [US]: (timeout) =>
    Effect.map(TransactionService.make(), (service): Load => {
      const load = ofEffects((work) => TransactionService.run(work, { timeout }) as Effect.Effect<void, unknown>)
      return (...args) => Effect.provideService(load(...args), TransactionService, service)
    }),
  "one bare fork": () => Effect.succeed(ofEffects((work) => Effect.flatMap(Effect.fork(work), Fiber.join))),
  "Effect.timeout": (millis) => Effect.succeed(ofEffects((work) => Effect.timeout(work, millis))),
  // Effect 4 has no `disconnect`, so its hand-built contender waits for a finalizer that hangs.
  [major === 3 ? "FiberMap, timeout, disconnect" : "FiberMap, timeout"]: (millis) =>
    Effect.map(FiberMap.make<number, void, unknown>(), (fibers) => {
      const released = major === 3 ? Effect.disconnect : identity
      let id = 0
      return ofEffects((work) =>
        Effect.flatMap(FiberMap.run(fibers, id++, Effect.timeout(released(work), millis)), Fiber.join)
      )
    }),
  "p-timeout": (milliseconds) => Effect.succeed(ofPromises((work) => pTimeout(work(), { milliseconds }))),
  cockatiel: (millis) =>
    Effect.map(Effect.succeed(timeout(millis, TimeoutStrategy.Aggressive)), (policy) =>
      ofPromises((work) => policy.execute(work))
    ),
  opossum: (timeout) =>
    Effect.acquireRelease(
      // The circuit never opens, or it would refuse calls instead of timing them.
      Effect.sync(
        () => new CircuitBreaker((work: () => Promise<void>) => work(), { timeout, volumeThreshold: Infinity })
      ),
      (breaker) => Effect.sync(() => breaker.shutdown())
    ).pipe(Effect.map((breaker) => ofPromises((work) => breaker.fire(work))))
}
