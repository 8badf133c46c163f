import type { Clock } from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Ref from "effect/Ref"
import type { Drained } from "../Service.js"
import { isFault } from "./effect/cause.js"
import { clockOf, environmentOf, fork } from "./effect/environment.js"
import { type AnyFiber, interrupt, withCaller } from "./effect/fiber.js"
import { realClock, withClock } from "./effect/time.js"
import { naming } from "./observe/logs.js"
import type { Stopping } from "./call.js"
import { type Drain, type Registry, select } from "./registry/registry.js"
import { cancelled } from "./verdict.js"
import { shielded, sleep, timeOn, within } from "./time.js"
import { cancel, everyCall } from "./cancelling.js"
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

/** Gives whether it came to hold in time. */
const untilAtMost = (engine: Engine, millis: number, holds: (registry: Registry) => boolean): Effect.Effect<boolean> =>
  Effect.flatMap(Ref.get(engine.registry), (registry) => {
    let held = holds(registry)
    if (held || millis === 0) return Effect.succeed(held)
    const wait = until(engine, (it) => (held = holds(it)))
    return Effect.map(shielded(within(wait, millis)), () => held)
  })

/** The handlers of the last calls may be about to make more. */
const isQuiet = ({ handlers, running }: Registry): boolean =>
  running === 0 && !HashMap.some(handlers, ({ fiber }) => fiber === undefined)

const cancelRest = (engine: Engine): Effect.Effect<ReadonlyArray<Stopping>> =>
  cancel(engine, cancelled("Shutdown"), everyCall)

const formatted = (millis: number): string =>
  millis === Infinity ? "any time" : Duration.format(Duration.millis(millis))

/** A drain that has returned is kept for the rest of its grace, in which auxiliary calls are admitted. */
const retire = (registry: Registry, returned: Drain): Registry => ({
  ...registry,
  drains: registry.drains
    .map((it) => (it === returned ? { ...it, underWay: false } : it))
    .filter(({ clock, endsAt, underWay }) => underWay || timeOn(clock) < endsAt)
})

export const drain = (engine: Engine, grace: number, delay: number, logged: boolean): Effect.Effect<Drained> =>
  withCaller((caller) => {
    const [clock, { registry }] = [clockOf(caller), engine]
    const thisDrain: Drain = { clock, endsAt: timeOn(clock) + delay + grace, underWay: true }
    return Effect.gen(function* () {
      const before = yield* Ref.getAndUpdate(registry, (it) => ({ ...it, drains: [...it.drains, thisDrain] }))
      yield* advance(engine, delay > 0 ? "Leaving" : "Draining")
      if (logged) {
        const wait = delay > 0 ? `, after a delay of ${formatted(delay)}` : ""
        yield* Effect.logInfo(
          `TransactionService is draining ${before.running} call(s), with a grace of ${formatted(grace)}${wait}`
        )
      }
      if (delay > 0) yield* sleep(delay)
      yield* advance(engine, "Draining")
      const quiet = yield* untilAtMost(engine, grace, isQuiet)
      const { outcomes } = yield* Ref.get(registry)
      // A call that has been admitted since the service fell quiet still has the rest of the grace.
      const rest = quiet ? [] : yield* cancelRest(engine)
      if (rest.length > 0) {
        yield* Effect.logWarning(
          `TransactionService cancelled ${rest.length} call(s) at the end of its drain${naming(rest)}`
        )
      }
      return { finished: outcomes.finished - before.outcomes.finished, cancelled: rest.length }
    }).pipe(Effect.ensuring(Ref.update(registry, (it) => retire(it, thisDrain))))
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

/** The task runs with the services of whoever gave it. Given too late, it runs at once. */
export const onClose = ({ registry }: Engine, task: Effect.Effect<unknown, unknown>): Effect.Effect<void> =>
  withCaller((caller) => {
    const environment = environmentOf(caller)
    const logged = Effect.matchCauseEffect(task, {
      onSuccess: () => Effect.void,
      onFailure: (cause) => (isFault(cause) ? Effect.logError("An onClose task failed", cause) : Effect.void)
    })
    const start = (): AnyFiber => fork(environment, logged)
    const add = Ref.updateAndGet(registry, (it) => ({ ...it, closeTasks: it.closeTasks && [...it.closeTasks, start] }))
    return Effect.flatMap(add, ({ closeTasks }) => (closeTasks ? Effect.void : logged))
  })

/** Gives the tasks that have not ended, as a set that each leaves at its end. */
const startCloseTasks = ({ progress, registry }: Engine): Effect.Effect<ReadonlySet<AnyFiber>> =>
  Effect.map(
    Ref.getAndUpdate(registry, (it) => ({ ...it, closeTasks: undefined })),
    ({ closeTasks = [] }) => {
      const fibers = new Set(closeTasks.map((start) => start()))
      for (const fiber of fibers) fiber.addObserver(() => fibers.delete(fiber) && progress.wake())
      return fibers
    }
  )

export const close = (engine: Engine): Effect.Effect<void> =>
  Effect.gen(function* () {
    const { shutdownGrace, stopTimeout } = engine.settings
    if (shutdownGrace > 0) {
      const { running } = yield* Ref.get(engine.registry)
      const graceful = drain(engine, shutdownGrace, 0, running > 0 && shutdownGrace >= NOTICEABLE)
      const givenUp = withCaller((caller) => stalled(clockOf(caller), Math.min(shutdownGrace, STALL)))
      yield* shielded(Effect.raceFirst(graceful, givenUp))
    }
    yield* advance(engine, "Draining")
    yield* cancelRest(engine)
    const tasks = yield* startCloseTasks(engine)
    yield* withClock(
      untilAtMost(engine, stopTimeout, (it) => isEmpty(it) && tasks.size === 0),
      realClock
    )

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
      HashMap.forEach((yield* Ref.get(engine.registry)).handlers, ({ fiber }) => fiber && interrupt(fiber))
    }
    if (tasks.size > 0) {
      yield* Effect.logWarning(`TransactionService closed before ${tasks.size} onClose task(s) had ended`)
      tasks.forEach((fiber) => interrupt(fiber))
    }
    engine.events.close()
  })
