import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Fiber from "effect/Fiber"
import { type Latch, makeUnsafe } from "effect/Latch"
import { isInterruptible } from "../workarounds/privateFields.js"

export type AnyFiber = Fiber.Fiber<unknown, unknown>

export { yieldNow } from "effect/Effect"
export { makeUnsafe as makeDeferred } from "effect/Deferred"

export const forkDaemon = <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<Fiber.Fiber<A, E>> =>
  Effect.forkDetach(effect, { startImmediately: true })

/** Gives `f` the running fiber, and whether it is in an interruptible region. */
export const withCaller = <A, E = never, R = never>(
  f: (caller: AnyFiber, interruptible: boolean) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R> => Effect.withFiber((fiber) => f(fiber, isInterruptible(fiber)))

/** Whether the fiber runs under `runSync`, where waiting for anything is an error. */
export const isSynchronous = (fiber: AnyFiber): boolean => fiber.cache.scheduler.executionMode === "sync"

/** Runs an effect that needs no services and never waits, from outside a fiber. */
export const runNow = (effect: Effect.Effect<void>): void => void Effect.runFork(effect)

/** The fiber unwinds at once, on the present stack. */
export const interrupt = (fiber: AnyFiber): void => fiber.interruptUnsafe()

/** An interrupted fiber has had its turn to unwind already. */
export const letUnwind: Effect.Effect<void> = Effect.void

/** A fiber goes on in the async context in which it last ran, whoever resumes or interrupts it. */
export const fibersKeepAsyncContext: boolean = true

/** Whether the fiber has used up its steps, and waits for nothing but the next turn of the event loop. */
export const awaitsNextTurn = (fiber: AnyFiber): boolean => fiber.cache.scheduler.shouldYield(fiber)

export { getCurrent as currentFiber } from "effect/Fiber"

/** Those who wait resume at once, on the present stack. */
export const complete = <A>(deferred: Deferred.Deferred<A>, value: A): void =>
  void Deferred.doneUnsafe(deferred, Exit.succeed(value))

export type { Latch }

export const makeLatch = (): Latch => makeUnsafe(false)

/** Those who wait resume at once, on the present stack. */
export const openLatch = (latch: Latch): void => void latch.openUnsafe()
