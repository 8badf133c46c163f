import * as Context from "effect/Context"
import * as Effect from "effect/Effect"

export { scoped as scopedLayer } from "effect/Layer"

export const Tag = <Self, Shape, const Id extends string>(id: Id): Context.TagClass<Self, Id, Shape> =>
  Context.Tag(id)<Self, Shape>()

/** `Effect.flatMap` of a tag, in one step of the fiber. */
export const withService = <I, S, A, E, R>(
  tag: Context.Tag<I, S>,
  f: (service: S) => Effect.Effect<A, E, R>
): Effect.Effect<A, E, R | I> =>
  Effect.withFiberRuntime<A, E, R>((fiber) => f(Context.unsafeGet(fiber.currentContext, tag)))
