import type { Effect } from "effect/Effect"
import type { Cancelled, TimeoutError } from "./Errors.js"
import type { CancelOptions } from "./Options.js"
import type { Outcome } from "./Outcome.js"

/** A call that runs in the background. Any number of fibers may wait on it, and interrupting them leaves it running. */
export interface Handle<A, E = never> {
  readonly id: number
  /** The outcome, as soon as the call settles. */
  readonly await: Effect<Outcome<A, E>>
  /** The result as `run` gives it: after the work has ended, or at the end of `cleanupGrace`. */
  readonly join: Effect<A, E | TimeoutError | Cancelled>
  /** `false` when the call has already settled. */
  readonly cancel: (options?: CancelOptions) => Effect<boolean>
}
