import { forkDetached, inRealTime } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { FleetError } from "../../FleetError.js"

/** How long connecting, or a heartbeat, may take before the connection counts as lost. */
export const CONNECTION_TIMEOUT = Duration.seconds(5)

/** Runs in real time and in a fiber of its own, so that timeouts work even when the caller is a finalizer. */
export const inOwnFiber = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.acquireUseRelease(
    forkDetached(Effect.exit(Effect.interruptible(inRealTime(effect)))),
    (fiber) => Effect.flatten(Effect.flatten(Fiber.await(fiber))),
    (fiber) => Effect.asVoid(Fiber.interrupt(fiber))
  )

/** `toError` turns the words for the silence into an error that says whose it was. */
export const within =
  (duration: Duration.Duration, toError: (silence: string) => FleetError) =>
  <A, R>(effect: Effect.Effect<A, FleetError, R>): Effect.Effect<A, FleetError, R> =>
    Effect.flatMap(Effect.timeoutOption(effect, duration), (result) =>
      Option.isSome(result)
        ? Effect.succeed(result.value)
        : Effect.fail(toError(`no answer in ${Duration.format(duration)}`))
    )
