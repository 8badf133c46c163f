import * as Context from "effect/Context"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRefs from "effect/FiberRefs"
import { constFalse } from "effect/Function"
import * as Option from "effect/Option"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as Scheduler from "effect/Scheduler"

export type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

export { forkDaemon } from "effect/Effect"

export const yieldNow: Effect.Effect<void> = Effect.yieldNow()

/** Gives `f` the running fiber, and whether it is in an interruptible region. */
export const withCaller = <A, E = never, R = never>(
  f: (caller: AnyFiber, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime<A, E, R>((fiber, status) => f(fiber, RuntimeFlags.interruptible(status.runtimeFlags)))

/**
 * Whether the fiber runs under `runSync`, where waiting for anything is an error. The fibers of a `ManagedRuntime`
 * inherit the scheduler that built it, which by then is `deferred` to the ordinary one.
 */
export const isSynchronous = ({ currentScheduler }: AnyFiber): boolean =>
  currentScheduler instanceof Scheduler.SyncScheduler && !currentScheduler.deferred

const bare = Runtime.make({ context: Context.empty(), fiberRefs: FiberRefs.empty(), runtimeFlags: RuntimeFlags.none })

/** Runs an effect that needs no services and never waits, from outside a fiber. */
export const runNow = (effect: Effect.Effect<void>): void => void Runtime.runFork(bare, effect)

export const interrupt = (fiber: AnyFiber): void => fiber.unsafeInterruptAsFork(FiberId.none)

/** An interrupted fiber gets its turn to unwind. */
export const letUnwind: Effect.Effect<void> = yieldNow

/** A fiber goes on in the async context of whoever resumes or interrupts it. */
export const fibersKeepAsyncContext: boolean = false

/** A fiber that has used up its steps goes on in a microtask, so never in a later turn of the event loop. */
export const awaitsNextTurn: (fiber: AnyFiber) => boolean = constFalse

export const currentFiber = (): AnyFiber | undefined => Option.getOrUndefined(Fiber.getCurrentFiber())

export const makeDeferred = <A = void>(): Deferred.Deferred<A> => Deferred.unsafeMake(FiberId.none)

export const complete = <A>(deferred: Deferred.Deferred<A>, value: A): void =>
  Deferred.unsafeDone(deferred, Exit.succeed(value))

export type Latch = Effect.Latch

export const makeLatch = (): Latch => Effect.unsafeMakeLatch(false)

export const openLatch = (latch: Latch): void => latch.unsafeOpen()
