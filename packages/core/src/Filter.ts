import * as Effect from "effect/Effect"
import * as internal from "./internal/input/filter.js"
import type * as Model from "./model/Filter.js"

/** Selects calls. Every field that is given must match. */
export type Filter = Model.Filter

/** The service's own checks, for adapters that send a filter somewhere else. */
export const Filter: {
  /**
   * Dies as `list` does on a malformed filter.
   *
   * @example
   * ```ts
   * import { Filter } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const askPeer: (filter: Filter) => Effect.Effect<number>
   *
   * const countOnPeer = (filter: Filter) => Effect.andThen(Filter.validate(filter), askPeer(filter))
   * ```
   */
  readonly validate: (filter: Filter | undefined) => Effect.Effect<void>
  /**
   * Dies as `cancelWhere` does: on a malformed filter, and on one that names nothing.
   *
   * @example
   * ```ts
   * import { Filter } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const tellPeer: (filter: Filter) => Effect.Effect<void>
   *
   * const cancelOnPeer = (filter: Filter) => Effect.andThen(Filter.validateForCancel(filter), tellPeer(filter))
   * ```
   */
  readonly validateForCancel: (filter: Filter) => Effect.Effect<void>
} = {
  validate: (filter) => Effect.sync(() => void internal.compile(filter)),
  validateForCancel: (filter) => Effect.sync(() => void internal.compileForCancel(filter))
}
