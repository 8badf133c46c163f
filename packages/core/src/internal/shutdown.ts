import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { cancelled } from "./call.js"
import { cancel, everyCall } from "./cancel.js"
import { clockOf, interrupt, withCaller } from "./fiber.js"
import type { Lifecycle } from "./lifecycle.js"
import { realClock, timeOn } from "./time.js"

const shutdown = cancelled("Shutdown")

/** How long a clock may stand still, in real milliseconds, before closing stops waiting for it. */
const STALL = 1000

/** How many of the calls that are left the log names. */
const NAMED_IN_LOG = 20

/** Waits until `holds`, and for `millis` at most. */
const until = (lifecycle: Lifecycle, clock: Clock.Clock, millis: number, holds: () => boolean): Effect.Effect<void> =>
  Effect.suspend(() => {
    const end = timeOn(clock) + millis
    // It may stop holding before this fiber wakes, as when an outcome handler makes a call.
    return Effect.whileLoop({
      while: () => !holds() && timeOn(clock) < end,
      body: () =>
        lifecycle.alarms.waitAtMost(clock, end - timeOn(clock), (done) => {
          const watcher = (): void => void (holds() && done())
          if (holds()) done()
          else lifecycle.watchers.add(watcher)
          return () => lifecycle.watchers.delete(watcher)
        }),
      step: () => {}
    })
  })

export const drain = (
  lifecycle: Lifecycle,
  grace: number
): Effect.Effect<{ readonly finished: number; readonly cancelled: number }> =>
  withCaller((caller) =>
    Effect.gen(function* () {
      const { registry } = lifecycle
      const before = registry.finished
      lifecycle.draining = true
      yield* until(lifecycle, clockOf(caller), grace, () => registry.running === 0)
      return { finished: registry.finished - before, cancelled: yield* cancel(lifecycle, shutdown, everyCall) }
    })
  )

/** Ends when the clock has stopped, as a `TestClock` has once its test is over. */
const stalled = (clock: Clock.Clock, patience: number): Effect.Effect<void> =>
  Effect.suspend(() => {
    const before = timeOn(clock)
    return Effect.flatMap(realClock.sleep(Duration.millis(patience)), () =>
      timeOn(clock) === before ? Effect.void : stalled(clock, patience)
    )
  })

const reportLeftovers = (lifecycle: Lifecycle): Effect.Effect<void> =>
  Effect.flatten(
    lifecycle.registry.with((calls) => {
      const named = [...calls.values()]
        .slice(0, NAMED_IN_LOG)
        .map(({ description, id }) => (description === undefined ? `${id}` : `${id} ${JSON.stringify(description)}`))
      return Effect.logWarning(
        `TransactionService closed before ${calls.size} call(s) and ${lifecycle.handlers.size} outcome handler(s) ` +
          `had ended${named.length === 0 ? "" : `: ${named.join(", ")}`}`
      )
    })
  )

export const close = (lifecycle: Lifecycle): Effect.Effect<void> =>
  Effect.gen(function* () {
    const { handlers, registry, settings } = lifecycle
    lifecycle.draining = true
    if (settings.shutdownGrace > 0 && registry.running > 0) {
      const clock = yield* Effect.clock
      // A fiber of its own, because the one that closes the scope may be in the middle of an interruption.
      const graceful = Effect.raceFirst(
        drain(lifecycle, settings.shutdownGrace),
        stalled(clock, Math.min(settings.shutdownGrace, STALL))
      )
      yield* Effect.flatMap(Effect.forkDaemon(Effect.interruptible(graceful)), (fiber) => fiber.await)
    }
    yield* cancel(lifecycle, shutdown, everyCall)

    const allEnded = (): boolean => registry.running + registry.stopping + handlers.size === 0
    yield* until(lifecycle, realClock, settings.stopTimeout, allEnded)
    if (!allEnded()) {
      yield* reportLeftovers(lifecycle)
      // What still runs now was started by a finalizer or a handler.
      yield* cancel(lifecycle, shutdown, everyCall)
      handlers.forEach(interrupt)
    }
    lifecycle.events.close()
    lifecycle.alarms.release()
  })
