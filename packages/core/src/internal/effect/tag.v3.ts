import * as Context from "effect/Context"

export { scoped as scopedLayer } from "effect/Layer"

export const Tag = <Self, Shape, const Id extends string>(id: Id): Context.TagClass<Self, Id, Shape> =>
  Context.Tag(id)<Self, Shape>()
