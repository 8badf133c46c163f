import * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { FleetError } from "../../FleetError.js"
import type { Endpoint } from "./endpoint.js"

/** How long connecting, or a heartbeat, may take before the connection counts as lost. */
export const PATIENCE = Duration.seconds(5)

const realClock = Clock.make()

/** Redis keeps real time, whatever clock the program runs on. */
export const inRealTime = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withClock(effect, realClock)

/** Runs in real time and in a fiber of its own, so that timeouts work even when the caller is a finalizer. */
export const onItsOwn = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.acquireUseRelease(
    Effect.forkDaemon(Effect.exit(Effect.interruptible(inRealTime(effect)))),
    (fiber) => Effect.flatten(Effect.flatten(Fiber.await(fiber))),
    (fiber) => Fiber.interrupt(fiber)
  )

export const within =
  (endpoint: Endpoint, duration: Duration.Duration) =>
  <A, R>(effect: Effect.Effect<A, FleetError, R>): Effect.Effect<A, FleetError, R> =>
    Effect.timeoutFail(effect, {
      duration,
      onTimeout: () => endpoint.unavailable(`no answer in ${Duration.format(duration)}`)
    })
