import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { type Latch, makeUnsafe } from "effect/Latch"
import * as MutableRef from "effect/MutableRef"
import type { Ref } from "effect/Ref"

export type AnyFiber = Fiber.Fiber<unknown, unknown>

export { callback, yieldNow } from "effect/Effect"
export { makeUnsafe as makeDeferred } from "effect/Deferred"

export const forkDaemon = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<Fiber.Fiber<A, E>> =>
  Effect.forkDetach(effect, { startImmediately: true })

/** Gives `f` the running fiber, and whether it is in an interruptible region, which Effect leaves out of its type. */
export const withCaller = <A, E = never, R = never>(
  f: (caller: AnyFiber, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> =>
  Effect.withFiber((fiber) => f(fiber, (fiber as AnyFiber & { readonly interruptible: boolean }).interruptible))

/** Whether the fiber runs under `runSync`, where waiting for anything is an error. */
export const isSynchronous = (fiber: AnyFiber): boolean => fiber.cache.scheduler.executionMode === "sync"

/** `Ref.update`, from outside a fiber. */
export const updateNow = <A>({ ref }: Ref<A>, f: (value: A) => A): void => void MutableRef.update(ref, f)

/** `Ref.modify`, and then `next`, at once. A call does this three times, and each step of a fiber shows in its cost. */
export const modifyThen = <S, A, B, E>(
  { ref }: Ref<S>,
  f: (value: S) => readonly [A, S],
  next: (result: A) => Effect.Effect<B, E>
): Effect.Effect<B, E> => {
  const modified = f(MutableRef.get(ref))
  MutableRef.set(ref, modified[1])
  return next(modified[0])
}

/** The fiber unwinds at once, on the present stack. */
export const interrupt = (fiber: AnyFiber): void => fiber.interruptUnsafe()

/** Those who wait resume at once, on the present stack. */
export const complete = <A>(deferred: Deferred.Deferred<A>, value: A): void =>
  void Deferred.doneUnsafe(deferred, Exit.succeed(value))

export type { Latch }

export const makeLatch = (): Latch => makeUnsafe(false)

/** Those who wait resume at once, on the present stack. */
export const openLatch = (latch: Latch): void => void latch.openUnsafe()

/** How a wait under a timeout ends. */
export const woken: Effect.Effect<void, unknown> = Exit.void
