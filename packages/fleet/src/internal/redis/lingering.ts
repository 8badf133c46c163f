/**
 * A fleet's layer depends on the service's, so it closes first, just when the service is about to drain. The member
 * therefore outlasts its layer for as long as there is work to list and cancel.
 */
import type { Service } from "@effect-inflight/core"
import { forkDetached, inRealTime } from "@effect-inflight/core/adapter"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"

/** A service that has not begun to drain this many milliseconds after its fleet closed is not closing with it. */
const DRAIN_WAIT = 5000

const POLL = 100

const hasWork = (service: Service): Effect.Effect<boolean> =>
  Effect.map(service.stats, ({ running, stopping }) => running + stopping > 0)

// No event tells of the end of stopping work.
const whileNeeded = (service: Service): Effect.Effect<void> =>
  Effect.gen(function* () {
    const giveUp = performance.now() + DRAIN_WAIT
    while ((yield* hasWork(service)) && ((yield* service.isDraining) || performance.now() < giveUp)) {
      yield* Effect.sleep(POLL)
    }
  })

const untilClosed = (service: Service): Effect.Effect<void> =>
  Effect.scoped(Effect.flatMap(service.events, Stream.runDrain))

/** Runs `disconnect` at once if the service has no work, and else in the background, when it has none or has closed. */
export const afterWork = (service: Service, disconnect: Effect.Effect<void>): Effect.Effect<void> =>
  Effect.flatMap(hasWork(service), (busy) =>
    busy
      ? Effect.raceFirst(whileNeeded(service), untilClosed(service)).pipe(
          inRealTime,
          Effect.interruptible,
          Effect.ensuring(disconnect),
          (linger) => Effect.asVoid(forkDetached(linger))
        )
      : disconnect
  )

/**
 * Keeps the service from closing until the task has ended, for `stopTimeout` at most. Closing waits for outcome
 * handlers, and unlike a call a handler is not listed and cannot be cancelled.
 */
export const beforeClosing = <E>(service: Service, task: Effect.Effect<void, E>): Effect.Effect<void, E> =>
  Effect.flatMap(Deferred.make<void>(), (done) =>
    service
      .run(Effect.void, { description: "RedisFleet", essential: true, onOutcome: () => Deferred.await(done) })
      .pipe(Effect.ignore, Effect.andThen(task), Effect.ensuring(Deferred.succeed(done, undefined)))
  )
