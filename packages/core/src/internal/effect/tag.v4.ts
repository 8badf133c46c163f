import * as Context from "effect/Context"

export { effect as scopedLayer } from "effect/Layer"

export const Tag = <Self, Shape, const Id extends string>(id: Id): Context.ServiceClass<Self, Id, Shape> =>
  Context.Service<Self, Shape>()(id)
