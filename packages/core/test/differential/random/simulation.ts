// Runs a program in simulated time, and tells what happened when. `TestClock` would take minutes for thousands of them.
import { TransactionService } from "@effect-inflight/core"
import { Cause, Clock, Duration, Effect, Exit, Fiber, Logger, Scope } from "effect"
import { setImmediate } from "node:timers/promises"
import { major } from "../../../../../support/major.js"
import { timeOn } from "../../../src/internal/time.js"
import { altered } from "../../harness.js"
import type { Limit } from "../bothWays.js"
import { build, type Program } from "./programs.js"

/**
 * On Effect 3 a timeout in the caller's own fiber cannot be interrupted inside a concurrent `all`, and does not stop
 * the work of an uninterruptible caller. A call promises both, and so does a timeout in a fiber of its own.
 */
const timeoutInOwnFiber: Limit = (work, millis) =>
  Effect.acquireUseRelease(
    Effect.forkDaemon(Effect.interruptible(Effect.timeout(work, millis))),
    Fiber.join,
    Fiber.interrupt
  )

const timeout: Limit = major === 3 ? timeoutInOwnFiber : (work, millis) => Effect.timeout(work, millis)

/** A call keeps a result that came in time, though a fiber that the work forked takes until after the deadline to stop. */
export const plain: Limit = (work, millis) =>
  Clock.clockWith((clock) => {
    const deadline = timeOn(clock) + millis
    let inTime: Exit.Exit<unknown, unknown> | undefined
    const keep = (exit: Exit.Exit<unknown, unknown>) =>
      Effect.sync(() => {
        if (timeOn(clock) < deadline) inTime = exit
      })
    return Effect.catchIf(
      timeout(Effect.onExit(work, keep), millis),
      Cause.isTimeoutException,
      (error) => inTime ?? Effect.fail(error)
    )
  })

/** Without a grace the caller waits for all of the cleanup, as that of `Effect.timeout` does. */
export const tracked: Limit = (work, timeout) => TransactionService.run(work, { timeout, cleanupGrace: Infinity })

const describe = (exit: Exit.Exit<unknown, unknown>) => {
  if (Exit.isSuccess(exit)) return `gives ${JSON.stringify(exit.value)}`
  if (Cause.isInterruptedOnly(exit.cause)) return "is interrupted"
  const error = Cause.squash(exit.cause)
  return Cause.isTimeoutException(error) ? "times out" : `fails with ${error}`
}

/** Effect 3 gives fibers their turns in microtasks, and Effect 4 in immediates. */
const untilEveryFiberWaits = async () => {
  do await setImmediate()
  while (process.getActiveResourcesInfo().includes("Immediate"))
}

const simulatedTime = () => {
  const timers = new Set<{ at: number; fire: () => void }>()
  const state = { now: 0, tied: false }
  const sleep = (duration: Duration.Duration) =>
    Effect.async<void>((resume) => {
      const timer = { at: state.now + Duration.toMillis(duration), fire: () => resume(Effect.void) }
      if (timer.at < Infinity) timers.add(timer)
      return Effect.sync(() => void timers.delete(timer))
    })
  const fireAll = async () => {
    for (await untilEveryFiberWaits(); timers.size > 0; await untilEveryFiberWaits()) {
      const [next, after] = [...timers].sort((a, b) => a.at - b.at)
      state.tied ||= after?.at === next.at
      state.now = next.at
      timers.delete(next)
      next.fire()
    }
  }
  const now = () => state.now
  const clock = altered(Effect.runSync(Clock.clockWith(Effect.succeed)), { sleep, date: now, monotonic: now })
  return { state, clock, fireAll }
}

/** `tied` says that two timers were due in one millisecond, so that either order is right. */
export const simulate = async (program: Program, limit: Limit) => {
  const { clock, fireAll, state } = simulatedTime()
  const events: Array<[at: number, text: string]> = []
  const watch = (effect: Effect.Effect<any, any, any>, name: string) =>
    Effect.onExit(effect, (exit) => Effect.sync(() => void events.push([state.now, `${name} ${describe(exit)}`])))

  const scope = Effect.runSync(Scope.make())
  const service = await Effect.runPromise(Scope.extend(TransactionService.make(), scope))
  watch(Effect.scoped(build(program, { limit, scope, watch })), "the program").pipe(
    Effect.provideService(TransactionService, service),
    Effect.withClock(clock),
    Effect.provide(Logger.remove(Logger.defaultLogger)),
    (effect) => Effect.runFork(effect as Effect.Effect<unknown>)
  )
  await fireAll()
  const { running, stopping } = await Effect.runPromise(service.stats)
  // Within one millisecond the order of two fibers' turns is not promised.
  const story = events.sort(([a, x], [b, y]) => a - b || x.localeCompare(y)).map(([at, text]) => `${at}: ${text}`)
  story.push(`${state.now}: the last timer has fired, and ${running + stopping} calls are left`)
  // Work that is left could keep the scope from closing, and is in the story already.
  Effect.runFork(Scope.close(scope, Exit.void))
  return { story, tied: state.tied }
}
