import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DurationInput } from "./internal/effect/time.js"
import { detach, heartbeat, inCall, setLabels, setOperation, setTimeout } from "./internal/current.js"
import { snapshot } from "./internal/observe/snapshot.js"
import { timeOn } from "./internal/time.js"
import type * as Model from "./model/Transaction.js"

/** An immutable snapshot of one tracked call. There is no commit or rollback. */
export type Transaction = Model.Transaction

/** For use inside the work, on the innermost call. None of it needs the service, or does anything outside a call. */
export const Transaction: {
  /** The call, or `None` outside one. */
  readonly current: Effect.Effect<Option.Option<Transaction>>
  /** The time until the call's deadline; infinity without one, and outside a call. */
  readonly remaining: Effect.Effect<Duration.Duration>
  /** Starts the call's `idleTimeout` again. It does not reach the call's parent. */
  readonly heartbeat: Effect.Effect<void>
  /**
   * Merges labels into the call. Filters, limits and later children see them. If they bring it under a full limit, the
   * call is cancelled and this does not return. In an uninterruptible region the call is only counted.
   */
  readonly setLabels: (labels: Readonly<Record<string, string>>) => Effect.Effect<void>
  /** Names the call's operation once that is known, as a route is. It meets limits as `setLabels` does. */
  readonly setOperation: (operation: string) => Effect.Effect<void>
  /**
   * Replaces the call's own timeout, longer or shorter, counted from its start. Its budget and its parent's deadline
   * still bound it. Zeros are read as for the option `timeout`.
   */
  readonly setTimeout: (duration: DurationInput) => Effect.Effect<void>
  /**
   * Runs the effect outside any call, so the calls in it have no parent, deadline or labels from this one. They are
   * admitted as nested calls are. It is for a lookup that several callers share.
   */
  readonly detach: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
} = {
  current: inCall(Option.none(), (entry) => Option.some(snapshot(entry, timeOn(entry.call.clock)))),
  remaining: inCall(Duration.infinity, ({ call, deadline }) =>
    Duration.millis(Math.max(deadline - timeOn(call.clock), 0))
  ),
  heartbeat,
  setLabels,
  setOperation,
  setTimeout,
  detach
}
