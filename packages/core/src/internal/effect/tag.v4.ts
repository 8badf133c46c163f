import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

export { effect as scopedLayer } from "effect/Layer"

export const Tag = <Self, Shape, const Id extends string>(id: Id): Context.ServiceClass<Self, Id, Shape> =>
  Context.Service<Self, Shape>()(id)

/** `Effect.flatMap` of a tag, in one step of the fiber. */
export const withService = <I, S, A, E, R>(
  tag: Context.Service<I, S>,
  f: (service: S) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | I> => tag.use(f)
