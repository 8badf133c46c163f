/**
 * A fleet's layer depends on the service's, so it closes first, just when the service is about to drain. The member
 * therefore outlasts its layer for as long as there is work to list and cancel.
 */
import type { Service } from "@effect-inflight/core"
import { forkDetached, inRealTime } from "@effect-inflight/core/adapter"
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

const inBackground = (effect: Effect.Effect<void>): Effect.Effect<void> =>
  Effect.asVoid(forkDetached(Effect.interruptible(inRealTime(effect))))

/**
 * Runs `disconnect` at once if the service has no work, and else in the background, when it has none or has closed. A
 * cancel that ends the last call of a drain may end the process, so the service's closing waits until it is `answered`.
 */
export const afterWork = (
  service: Service,
  answered: Effect.Effect<void>,
  disconnect: Effect.Effect<void>
): Effect.Effect<void> =>
  Effect.gen(function* () {
    if (!(yield* hasWork(service))) return yield* disconnect
    yield* service.onClose(answered)
    yield* inBackground(Effect.ensuring(Effect.raceFirst(whileNeeded(service), untilClosed(service)), disconnect))
  })

/** Runs `task` in the background, once it is clear that the service is not closing with its fleet. */
export const ifServiceLivesOn = (service: Service, task: Effect.Effect<void>): Effect.Effect<void> => {
  const unlessDraining = Effect.flatMap(service.isDraining, (draining) => (draining ? Effect.void : task))
  return inBackground(Effect.raceFirst(Effect.delay(unlessDraining, DRAIN_WAIT), untilClosed(service)))
}
