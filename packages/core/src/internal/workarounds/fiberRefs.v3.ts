/**
 * The work runs in a root fiber, so on Effect 3 it is for us to hand it its caller's FiberRefs and to bring its changes back.
 */
import * as Effect from "effect/Effect"
import type { RuntimeFiber } from "effect/Fiber"
import * as FiberId from "effect/FiberId"
import * as FiberRef from "effect/FiberRef"
import * as FiberRefs from "effect/FiberRefs"
import * as FiberRefsPatch from "effect/FiberRefsPatch"

/**
 * Each FiberRef has a history, with an entry for every ancestor that set it. This replaces the latest entry and adds
 * none, so that a chain of calls, each starting the next, carries no more than the first. A fiber notes its flags anew
 * whenever it forks, so only their latest entry is kept.
 *
 * Needed by: "the history of FiberRefs does not grow with nesting".
 */
export const setWithoutHistory = <A>(
  refs: FiberRefs.FiberRefs,
  ref: FiberRef.FiberRef<A>,
  value: A
): FiberRefs.FiberRefs => {
  const locals = new Map<unknown, ReadonlyArray<readonly [FiberId.Single, unknown]>>()
  refs.locals.forEach((history, it) => locals.set(it, it === FiberRef.currentRuntimeFlags ? [history[0]] : history))
  const history = locals.get(ref)
  locals.set(ref, history ? history.map((it, at) => (at === 0 ? [it[0], value] : it)) : [[FiberId.unsafeMake(), value]])
  return FiberRefs.unsafeMake(locals as never)
}

/**
 * Gives an effect that brings the FiberRef changes that a fiber has made, if any, into the fiber that runs it.
 * `inheritAll` would also bring what it inherited, and give whoever joins a handle the services of its starter.
 *
 * Needed by: "whoever joins a handle gets the work's changes, and nothing else of its starter's".
 */
export const changesOf = (
  fiber: RuntimeFiber<unknown, unknown>,
  before: FiberRefs.FiberRefs,
  exceptAnnotations: boolean
): Effect.Effect<void> | undefined => {
  const flows = (ref: unknown): boolean =>
    ref !== FiberRef.currentRuntimeFlags && !(exceptAnnotations && ref === FiberRef.currentLogAnnotations)
  const after = fiber.getFiberRefs()
  const changed: Array<FiberRef.FiberRef<unknown>> = []
  after.locals.forEach((history, ref) => {
    if (history !== before.locals.get(ref) && flows(ref) && history[0][1] !== FiberRefs.getOrDefault(before, ref))
      changed.push(ref)
  })
  if (changed.length === 0) return undefined
  const only = (refs: FiberRefs.FiberRefs): FiberRefs.FiberRefs =>
    changed.reduce(
      (some, fiberRef) =>
        FiberRefs.updateAs(some, {
          fiberId: fiber.id(),
          fiberRef,
          value: FiberRefs.getOrDefault<unknown>(refs, fiberRef)
        }),
      FiberRefs.empty()
    )
  // The changes are replayed in a fiber that is then joined, so that a FiberRef's own `join` is honoured.
  const replay = Effect.patchFiberRefs(FiberRefsPatch.diff(only(before), only(after)))
  return Effect.flatMap(Effect.fork(replay), (child) => Effect.zipRight(child.await, child.inheritAll))
}
