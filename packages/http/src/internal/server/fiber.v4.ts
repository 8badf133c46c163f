/**
 * The fibers that serve a request, on Effect 4.
 */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { type Fiber as AnyFiber, getCurrent } from "effect/Fiber"

export type Fiber = AnyFiber<unknown, unknown>

export const withFiber: <A, E, R>(use: (fiber: Fiber) => Effect.Effect<A, E, R>) => Effect.Effect<A, E, R> =
  Effect.withFiber

export const contextOf = (fiber: Fiber): Context.Context<never> => fiber.context

export const serviceIn = <I, S>(context: Context.Context<never>, key: Context.Key<I, S>): S | undefined =>
  Context.getOrUndefined(context, key)

export const currentFiber: () => Fiber | undefined = getCurrent

export const makeKey = <A>(name: string): Context.Service<A, A> => Context.Service(name)
