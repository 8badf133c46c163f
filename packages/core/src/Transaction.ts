import type * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DurationInput } from "./internal/effect/time.js"
import { detach, heartbeat, inCall, setLabels, setTimeout } from "./internal/lifecycle/current.js"
import { snapshot } from "./internal/observe/snapshot.js"
import { timeOn } from "./internal/time.js"

/** A span that a call's work has open. `statement` is the text of a SQL statement, without its parameters. */
export interface OpenSpan {
  readonly name: string
  readonly statement?: string | undefined
}

/** An immutable snapshot of one tracked call. There is no commit or rollback. */
export interface Transaction {
  /** 1, 2, 3… for each service. */
  readonly id: number
  readonly parentId: number | undefined
  readonly description: string | undefined
  readonly request: unknown
  readonly labels: Readonly<Record<string, string>>
  readonly startedAt: DateTime.Utc
  readonly elapsed: Duration.Duration
  /** The least time left along the chain of parents; infinity without a deadline. */
  readonly remaining: Duration.Duration
  /** The kind of call, without ids. The default is the description. */
  readonly operation?: string | undefined
  /** Present when the call was made under a span, or has one of its own. */
  readonly traceId?: string | undefined
  /** What the work is waiting on, innermost last. Present with the layer's `openSpans`. */
  readonly openSpans?: ReadonlyArray<OpenSpan> | undefined
}

/** For use inside the work, on the innermost call. None of it needs the service, or does anything outside a call. */
export const Transaction: {
  /** The call, or `None` outside one. */
  readonly current: Effect.Effect<Option.Option<Transaction>>
  /** The time until the call's deadline; infinity without one, and outside a call. */
  readonly remaining: Effect.Effect<Duration.Duration>
  /** Starts the call's `idleTimeout` again. It does not reach the call's parent. */
  readonly heartbeat: Effect.Effect<void>
  /** Merges labels into the call. Filters and later children see them. */
  readonly setLabels: (labels: Readonly<Record<string, string>>) => Effect.Effect<void>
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
  setTimeout,
  detach
}
