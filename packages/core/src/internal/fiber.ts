/**
 * Everything that depends on how Effect 3 represents fibers and their FiberRefs.
 */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as Runtime from "effect/Runtime"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as Scheduler from "effect/Scheduler"

export type AnyFiber = Fiber.RuntimeFiber<unknown, unknown>

/** Gives `f` the running fiber, and whether it is in an interruptible region. */
export const withCaller = <A, E = never, R = never>(
  f: (caller: AnyFiber, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime<A, E, R>((fiber, status) => f(fiber, RuntimeFlags.interruptible(status.runtimeFlags)))

export const clockOf = (fiber: AnyFiber): Clock.Clock => Context.unsafeGet(fiber.currentDefaultServices, Clock.Clock)

export const read = <A>(fiber: AnyFiber, ref: FiberRef.FiberRef<A>): A => fiber.getFiberRef(ref)

/** Whether the fiber runs under `runSync`, where waiting for anything is an error. */
export const isSynchronous = (fiber: AnyFiber): boolean => fiber.currentScheduler instanceof Scheduler.SyncScheduler

export const interrupt = (fiber: AnyFiber): void => fiber.unsafeInterruptAsFork(FiberId.none)

/** `f` runs at once if the fiber has already ended. */
export const onEnd = (fiber: AnyFiber, f: (exit: Exit.Exit<unknown, unknown>) => void): void => fiber.addObserver(f)

/** A FiberRef that says where a fiber runs. Forked fibers inherit it, and it never flows back. */
export const makeMarker = <A>(): FiberRef.FiberRef<A | undefined> =>
  FiberRef.unsafeMake<A | undefined>(undefined, { join: (parent) => parent })

/** The caller's services, FiberRefs and flags as they are now, but interruptible. */
export const capture = (caller: AnyFiber): Runtime.Runtime<never> => {
  const fiberRefs = caller.getFiberRefs()
  const flags = caller.getFiberRef(FiberRef.currentRuntimeFlags)
  return Runtime.make({
    context: caller.currentContext,
    fiberRefs,
    runtimeFlags: RuntimeFlags.disable(RuntimeFlags.enable(flags, RuntimeFlags.Interruption), RuntimeFlags.WindDown)
  })
}

// A FiberRef keeps one entry for each ancestor that set it, and every fork copies some of these lists, so a deep chain
// of calls would take quadratic time. A join looks only as far back as the nearest common ancestor.
const MAX_HISTORY = 32

let depth = 0

/**
 * Forks a root fiber with the given markers. It runs at once, on the present JavaScript stack, unless `maxDepth` forks
 * are on that stack already.
 */
export const fork = <A, E>(
  runtime: Runtime.Runtime<never>,
  effect: Effect.Effect<A, E>,
  marks: ReadonlyArray<readonly [ref: object, value: unknown]>,
  maxDepth: number,
  onRefs?: (initial: FiberRefs.FiberRefs) => void
): Fiber.RuntimeFiber<A, E> => {
  depth++
  try {
    return Runtime.runFork(runtime, effect, {
      immediate: depth <= maxDepth,
      // These refs are the new fiber's own copy.
      updateRefs: (refs, id) => {
        const { locals } = refs
        for (const [ref, value] of marks) locals.set(ref as FiberRef.FiberRef<unknown>, [[id, value]])
        if ((locals.get(FiberRef.currentContext)?.length ?? 0) > MAX_HISTORY) {
          for (const [ref, [latest, ...earlier]] of locals)
            locals.set(ref, [latest, ...earlier.slice(0, MAX_HISTORY / 2)])
        }
        onRefs?.(refs)
        return refs
      }
    })
  } finally {
    depth--
  }
}

/** What every FiberRef has, but Effect leaves out of its type. */
interface Mergeable {
  diff(before: unknown, after: unknown): unknown
  patch(change: unknown): (value: unknown) => unknown
  join(own: unknown, other: unknown): unknown
}

/**
 * Brings a fiber's FiberRef changes since `initial` into the current fiber, or is `undefined` when it made none.
 * `inheritAll` would also bring what the fiber inherited, and give whoever joins a handle the services of its starter.
 */
export const changesOf = (fiber: AnyFiber, initial: FiberRefs.FiberRefs): Effect.Effect<void> | undefined => {
  let changes: Effect.Effect<void> | undefined = undefined
  for (const [key, history] of fiber.getFiberRefs().locals) {
    if (history === initial.locals.get(key) || key === FiberRef.currentRuntimeFlags) continue
    const ref = key as FiberRef.FiberRef<unknown> & Mergeable
    const before = FiberRefs.getOrDefault(initial, ref)
    if (history[0][1] === before) continue
    const patch = ref.patch(ref.diff(before, history[0][1]))
    changes = Effect.zipRight(
      changes ?? Effect.void,
      FiberRef.update(ref, (own) => ref.join(own, patch(own)))
    )
  }
  return changes
}

/** Forks root fibers that tell time by `clock` and hold on to nothing of any caller. */
export const forkerOn = (clock: Clock.Clock): ((effect: Effect.Effect<unknown>) => AnyFiber) =>
  Runtime.runFork(
    Runtime.setFiberRef(
      Runtime.defaultRuntime,
      DefaultServices.currentServices,
      Context.add(DefaultServices.liveServices, Clock.Clock, clock)
    )
  )
