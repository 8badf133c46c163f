/**
 * How a caller waits under its `Effect.timeout`. On Effect 3 that forks two fibers, which here run no user's code.
 */
import type { Cause } from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { FiberId } from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as RuntimeFlagsPatch from "effect/RuntimeFlagsPatch"
import { defaultScheduler, type Scheduler, type Task } from "effect/Scheduler"
import { type Environment, readMarker } from "./environment.js"
import type { AnyFiber } from "./fiber.js"

/** How the wait ends. A success would have its FiberRefs copied, for a tenth of the cost of a call. */
export const woken: Effect.Effect<void, unknown> = Exit.fail("woken")

const waiting = RuntimeFlagsPatch.andThen(
  RuntimeFlagsPatch.enable(RuntimeFlags.Interruption),
  RuntimeFlagsPatch.disable(RuntimeFlags.RuntimeMetrics)
)

/** `Effect.interruptible`, with the fibers of a timeout kept out of Effect's metrics. */
export const interruptibly = <A>(wait: Effect.Effect<A>): Effect.Effect<A> =>
  Effect.withRuntimeFlagsPatch(wait, waiting)

/**
 * Gives the first two fibers that ask their turns at once, and leaves every other to the default scheduler. For the two
 * of a timeout that spares five microtasks and their queues.
 */
class Prompt implements Scheduler {
  // Only their ids. V8 keeps the timer's fiber long after its end, and with it this scheduler and all that it holds.
  private readonly served: Array<FiberId | undefined> = []
  private closed = false

  // Nobody else may run, and so ask, before the two have.
  private serves(fiber: AnyFiber | undefined): boolean {
    return !this.closed && (this.served.length < 2 || this.served.includes(fiber?.id()))
  }

  shouldYield(fiber: AnyFiber): number | false {
    return this.serves(fiber) ? false : defaultScheduler.shouldYield(fiber)
  }

  scheduleTask(task: Task, priority: number, fiber?: AnyFiber): void {
    if (!this.serves(fiber)) return defaultScheduler.scheduleTask(task, priority, fiber)
    if (this.served.length < 2) this.served.push(fiber?.id())
    task()
  }

  /** The caller goes on asking this scheduler until it next sets a FiberRef, and must not be taken for one of the two. */
  close(): void {
    this.closed = true
  }
}

const liveClock = Context.get(DefaultServices.liveServices, Clock.Clock)

// Setting it back would leave an entry, which `Effect.provide` of a runtime would then put over someone's own scheduler.
const unset = FiberRef.delete(FiberRef.currentScheduler)

/**
 * Runs a wait that begins with a timeout `interruptibly`, and goes on with how it ended. It must run uninterruptibly, in
 * the fiber that has this environment and clock. A scheduler or a clock of the user's is left to see every turn.
 */
export const matchTimed = <A, B, E>(
  refs: Environment,
  clock: Clock.Clock,
  wait: Effect.Effect<A>,
  next: { onSuccess: (value: A) => Effect.Effect<B, E>; onFailure: (cause: Cause<never>) => Effect.Effect<B, E> }
): Effect.Effect<B, E> => {
  if (clock !== liveClock || readMarker(refs, FiberRef.currentScheduler) !== undefined) {
    return Effect.matchCauseEffect(interruptibly(wait), next)
  }
  const prompt = new Prompt()
  const afterwards = (goOn: () => Effect.Effect<B, E>): Effect.Effect<B, E> => {
    prompt.close()
    return Effect.flatMap(unset, goOn)
  }
  return Effect.flatMap(FiberRef.set(FiberRef.currentScheduler, prompt), () =>
    Effect.matchCauseEffect(interruptibly(wait), {
      onSuccess: (value) => afterwards(() => next.onSuccess(value)),
      onFailure: (cause) => afterwards(() => next.onFailure(cause))
    })
  )
}
