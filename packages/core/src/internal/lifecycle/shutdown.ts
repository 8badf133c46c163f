import type { Clock } from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Ref from "effect/Ref"
import type { Drained } from "../../Service.js"
import { clockOf } from "../effect/environment.js"
import { interrupt, withCaller } from "../effect/fiber.js"
import { realClock, withClock } from "../effect/time.js"
import { naming } from "../observe/logs.js"
import type { Stopping } from "../state/call.js"
import { type Registry, select } from "../state/registry.js"
import { cancelled } from "../state/verdict.js"
import { shielded, timeOn, within } from "../time.js"
import { cancel, everyCall } from "./cancel.js"
import type { Engine } from "./engine.js"

/** How long a clock may stand still, in real milliseconds, before closing stops waiting for it. */
const STALL = 1000

/** Closing logs the start of its drain only if that may take this many milliseconds. */
const NOTICEABLE = 1000

const phases: ReadonlyArray<Registry["phase"]> = ["Open", "Leaving", "Draining", "Closed"]

/** A service never goes back to an earlier phase. */
const advance = ({ draining, registry }: Engine, phase: Registry["phase"]): Effect.Effect<unknown> =>
  Effect.andThen(
    Ref.update(registry, (it) => (phases.indexOf(phase) > phases.indexOf(it.phase) ? { ...it, phase } : it)),
    Deferred.succeed(draining, undefined)
  )

const until = (engine: Engine, holds: (registry: Registry) => boolean): Effect.Effect<void> =>
  Effect.suspend(() => {
    const next = engine.progress.next()
    return Effect.flatMap(Ref.get(engine.registry), (it) =>
      holds(it) ? Effect.void : Effect.andThen(next, until(engine, holds))
    )
  })

const untilAtMost = (engine: Engine, millis: number, holds: (registry: Registry) => boolean): Effect.Effect<void> =>
  Effect.flatMap(Ref.get(engine.registry), (it) =>
    holds(it) || millis === 0 ? Effect.void : shielded(within(until(engine, holds), millis))
  )

/** The handlers of the last calls may be about to make more. */
const isQuiet = ({ handlers, running }: Registry): boolean =>
  running === 0 && !HashMap.some(handlers, (fiber) => fiber === undefined)

const cancelRest = (engine: Engine): Effect.Effect<ReadonlyArray<Stopping>> =>
  cancel(engine, cancelled("Shutdown"), everyCall)

const text = (millis: number): string => (millis === Infinity ? "any time" : Duration.format(Duration.millis(millis)))

export const drain = (engine: Engine, grace: number, delay: number, announced: boolean): Effect.Effect<Drained> =>
  withCaller((caller) => {
    const [clock, { registry }] = [clockOf(caller), engine]
    const bound = { clock, endsAt: timeOn(clock) + delay + grace }
    return Effect.gen(function* () {
      const before = yield* Ref.getAndUpdate(registry, (it) => ({ ...it, drains: [...it.drains, bound] }))
      yield* advance(engine, delay > 0 ? "Leaving" : "Draining")
      if (announced) {
        const wait = delay > 0 ? `, after a delay of ${text(delay)}` : ""
        yield* Effect.logInfo(
          `TransactionService is draining ${before.running} call(s), with a grace of ${text(grace)}${wait}`
        )
      }
      if (delay > 0) yield* shielded(within(Effect.never, delay))
      yield* advance(engine, "Draining")
      yield* untilAtMost(engine, grace, isQuiet)
      const { outcomes } = yield* Ref.get(registry)
      const rest = yield* cancelRest(engine)
      if (rest.length > 0)
        yield* Effect.logWarning(
          `TransactionService cancelled ${rest.length} call(s) at the end of its drain${naming(rest)}`
        )
      return { finished: outcomes.finished - before.outcomes.finished, cancelled: rest.length }
    }).pipe(Effect.ensuring(Ref.update(registry, (it) => ({ ...it, drains: it.drains.filter((d) => d !== bound) }))))
  })

/** Ends when the clock has stopped, as a `TestClock` has once its test is over. */
const stalled = (clock: Clock, patience: number): Effect.Effect<void> =>
  Effect.suspend(() => {
    const before = timeOn(clock)
    return Effect.flatMap(realClock.sleep(Duration.millis(patience)), () =>
      timeOn(clock) === before ? Effect.void : stalled(clock, patience)
    )
  })

const isEmpty = ({ calls, handlers }: Registry): boolean => calls === undefined && HashMap.isEmpty(handlers)

export const close = (engine: Engine): Effect.Effect<void> =>
  Effect.gen(function* () {
    const { shutdownGrace, stopTimeout } = engine.settings
    yield* advance(engine, "Draining")
    if (shutdownGrace > 0 && (yield* Ref.get(engine.registry)).running > 0) {
      const graceful = drain(engine, shutdownGrace, 0, shutdownGrace >= NOTICEABLE)
      const givenUp = withCaller((caller) => stalled(clockOf(caller), Math.min(shutdownGrace, STALL)))
      yield* shielded(Effect.raceFirst(graceful, givenUp))
    }
    yield* cancelRest(engine)
    yield* withClock(untilAtMost(engine, stopTimeout, isEmpty), realClock)

    // What is left now hangs, or was started by a finalizer or a handler.
    yield* advance(engine, "Closed")
    const left = yield* Ref.get(engine.registry)
    if (!isEmpty(left)) {
      const calls = select(left, () => true)
      yield* Effect.logWarning(
        `TransactionService closed before ${calls.length} call(s) and ${HashMap.size(left.handlers)} outcome ` +
          `handler(s) had ended${naming(calls)}`
      )
      yield* cancelRest(engine)
      HashMap.forEach((yield* Ref.get(engine.registry)).handlers, (fiber) => fiber && interrupt(fiber))
    }
    engine.events.close()
  })
