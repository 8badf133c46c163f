import * as Effect from "effect/Effect"
import type { DurationInput } from "./internal/effect/time.js"
import { readAddedLimit, readLimitDuration } from "./internal/input/limit.js"
import type * as Model from "./model/Limit.js"

/** A bound on how many matching calls run at once. A call that finds it full is refused: there is no queue. */
export type Limit = Model.Limit

/** The service's own check, for adapters that send a limit somewhere else. */
export const Limit: {
  /**
   * Dies as `addLimit` does on a malformed limit or duration.
   *
   * @example
   * ```ts
   * import { Limit } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const tellPeer: (limit: Limit) => Effect.Effect<void>
   *
   * const limitPeer = (limit: Limit) => Effect.andThen(Limit.validate(limit, "15 minutes"), tellPeer(limit))
   * ```
   */
  readonly validate: (limit: Limit, duration?: DurationInput) => Effect.Effect<void>
} = {
  validate: (limit, duration) =>
    Effect.sync(() => {
      readAddedLimit(limit, "")
      if (duration !== undefined) readLimitDuration(duration)
    })
}
