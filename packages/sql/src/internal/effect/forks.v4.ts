import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { apart } from "./portable.js"

/**
 * Runs the work under `track`, but leaves the fibers that it forks to the caller. Effect 4 cannot give a fiber another
 * parent, so the work gets a host that lives as long as its children do, and that ends with the caller.
 */
export const keepingForks = <A, E, R, E2>(
  work: Effect.Effect<A, E, R>,
  track: (work: Effect.Effect<A, E, R>) => Effect.Effect<A, E2, R>
): Effect.Effect<A, E2, R> =>
  Effect.suspend(() => {
    let host: Fiber.Fiber<unknown> | undefined
    const result = Deferred.makeUnsafe<A, E>()
    const hosting = Effect.awaitAllChildren(Effect.flatMap(Effect.exit(work), (exit) => Deferred.done(result, exit)))
    const hosted = Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(apart(hosting), (fiber) => {
        host = fiber
        return Effect.onInterrupt(restore(Deferred.await(result)), () => Fiber.interrupt(fiber))
      })
    )
    return Effect.onExit(track(hosted), () => {
      const fiber = host
      // A host without a result is being interrupted, and the caller must not wait for that at its own end.
      if (fiber === undefined || !Deferred.isDoneUnsafe(result)) return Effect.void
      const adopted = Effect.onInterrupt(Fiber.await(fiber), () => Fiber.interrupt(fiber))
      return Effect.asVoid(Effect.forkChild(adopted, { startImmediately: true }))
    })
  })
