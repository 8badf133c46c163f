/**
 * On Effect 4 a handler has a scope, and may answer after it has returned.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Scope from "effect/Scope"
import type { Request } from "../../Options.js"
import type { Stop } from "./stop.js"
import { Middleware } from "../wire/middleware.js"
import type { Track } from "./handlers.js"

/**
 * The server closes the request's scope with the answer, which an uninterruptible handler outlives when it times out.
 * So the handler gets a scope of its own, which is closed by whichever of the two ends last.
 */
const keepingScope = Effect.fnUntraced(function* <A, E, R>(handler: Effect.Effect<A, E, R>) {
  const scope = yield* Scope.make()
  let users = 1
  const release = (exit: Exit.Exit<unknown, unknown>): Effect.Effect<void> =>
    --users === 0 ? Scope.close(scope, exit) : Effect.void
  yield* Effect.addFinalizer(release)
  return Effect.acquireUseRelease(
    Effect.sync(() => users++),
    () => Scope.provide(handler, scope),
    (_, exit) => release(exit)
  )
})

/**
 * A handler may return a `Deferred`, to give up its place in the server's `concurrency` and answer later. The call lasts
 * until that answer, so it runs in a fiber of its own, and the server is at once given a `Deferred` that joins it.
 */
const untilAnswered = <A, E>(
  track: Track,
  handler: Effect.Effect<A, E>,
  request: Request
): Effect.Effect<A, E | Stop> =>
  Effect.uninterruptibleMask(
    Effect.fnUntraced(function* (restore) {
      const returned = yield* Deferred.make<void>()
      const work = Effect.flatMap(handler, (result) =>
        Deferred.isDeferred<A, E>(result)
          ? Effect.andThen(Deferred.succeed(returned, undefined), Effect.interruptible(Deferred.await(result)))
          : Effect.succeed(result)
      )
      const call = yield* Effect.forkDetach(restore(track(work, request)), {
        startImmediately: true,
        uninterruptible: true
      })
      call.addObserver(() => Deferred.doneUnsafe(returned, Effect.void))
      const leave = (): Effect.Effect<void> => Fiber.interrupt(call)

      yield* Effect.onInterrupt(restore(Deferred.await(returned)), leave)
      if (call.pollUnsafe() !== undefined) return yield* Fiber.join(call)
      const later = yield* Deferred.make<A, E | Stop>()
      yield* Deferred.completeWith(later, Effect.onInterrupt(Fiber.join(call), leave))
      return later as A
    })
  )

export const toMiddleware = (track: Track): Middleware["Service"] =>
  Middleware.of((handler, request) =>
    Effect.flatMap(keepingScope(handler), (handler) => untilAnswered(track, handler, request))
  )
