/**
 * The life of `layerDrain`: it watches for the server while that is built, and drains before that is closed.
 */
import { type DrainOptions, Durations, TransactionService } from "@effect-inflight/core"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { Connections } from "./connections.js"
import { onConnection, onListen } from "./discovery.js"
import { contextOf, currentFiber, serviceIn } from "./fiber.js"

/** The time for the last answers to leave once the grace is over: the default `cleanupGrace`, and a margin. */
const LINGER = 1500

export interface Drain {
  /** To provide to the layer that serves. */
  readonly connections: Layer.Layer<Connections>
  /** To run once that layer is built, in a scope that closes before its own. */
  readonly arm: Effect.Effect<void, never, TransactionService | Scope>
}

export const prepareDrain = (
  graceInput: NonNullable<DrainOptions["delay"]>,
  options: DrainOptions
): Effect.Effect<Drain, never, Scope> =>
  Effect.gen(function* () {
    const grace = yield* Durations.validate("grace", graceInput)
    const delay = yield* Durations.validate("delay", options.delay ?? 0)
    const connections = new Connections()

    // Other layers may start servers meanwhile. Only the fibers that build ours have these connections in their context.
    const stopListening = onListen((server) => {
      const fiber = currentFiber()
      if (fiber && serviceIn(contextOf(fiber), Connections.tag) === connections) {
        connections.watch(server)
      }
    })
    const stopAccepting = onConnection(yield* Effect.context<never>(), (server, socket) =>
      connections.watch(server, socket)
    )
    yield* Effect.addFinalizer(() => Effect.sync(() => (stopListening(), stopAccepting())))

    const shutDown = Effect.gen(function* () {
      const limit = performance.now() + Duration.toMillis(delay) + Duration.toMillis(grace) + LINGER
      connections.beginDrain()
      yield* TransactionService.drain(grace, { delay })
      yield* Effect.promise(() => connections.close(limit))
    })
    return { connections: Layer.succeed(Connections.tag, connections), arm: Effect.addFinalizer(() => shutDown) }
  })
