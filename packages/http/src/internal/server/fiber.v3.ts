/**
 * The fibers that serve a request, on Effect 3.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { getCurrentFiber, type RuntimeFiber } from "effect/Fiber"
import * as Option from "effect/Option"

export type Fiber = RuntimeFiber<unknown, unknown>

export const withFiber = <A, E, R>(use: (fiber: Fiber) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.withFiberRuntime<A, E, R>(use)

export const contextOf = (fiber: Fiber): Context.Context<never> => fiber.currentContext

export const serviceIn = <I, S>(context: Context.Context<never>, tag: Context.Tag<I, S>): S | undefined =>
  Option.getOrUndefined(Context.getOption(context, tag))

export const currentFiber = (): Fiber | undefined => Option.getOrUndefined(getCurrentFiber())

export const makeKey = <A>(name: string): Context.Tag<A, A> => Context.GenericTag(name)
