/**
 * For the authors of adapters: one name for each thing that Effect 3 and Effect 4 spell differently, so that one source
 * serves both. An application has one major, and needs none of this.
 *
 * @packageDocumentation
 */
export { transparently } from "./internal/current.js"
export type { Codec } from "./internal/effect/decoding.js"
export {
  forkDetached,
  illegal,
  inRealTime,
  makeSemaphore,
  reference,
  type Semaphore,
  withoutYielding
} from "./internal/effect/portable.js"
export { annotate, decodeUnknown, oneOf, type SchemaError, transform, union } from "./internal/effect/schema.js"
export { scopedLayer, Tag } from "./internal/effect/tag.js"
export type { DurationInput } from "./internal/effect/time.js"
export { unwrapSqlError } from "./internal/sqlError.js"
export { printable, shorten } from "./internal/text.js"
