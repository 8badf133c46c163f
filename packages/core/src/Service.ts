import type { Duration } from "effect/Duration"
import type { Effect } from "effect/Effect"
import type { Option } from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { CancelReason, TimeoutReason } from "./Errors.js"
import type { DurationInput } from "./internal/effect/time.js"
import type { Filter, GroupBy } from "./model/Filter.js"
import type { ActiveLimit, Limit } from "./model/Limit.js"
import type { Timing, TimingWindow } from "./model/Timing.js"
import type { TrackEffect, TrackStart, TrackStream } from "./model/Track.js"
import type { Transaction } from "./model/Transaction.js"
import type { CancelOptions, DrainOptions, ListOptions } from "./Options.js"
import type { Outcome } from "./Outcome.js"

/** Every call gives one `Started` and then one `Settled`, a refused call too. */
export type Event =
  | { readonly _tag: "Started"; readonly transaction: Transaction }
  | { readonly _tag: "Settled"; readonly outcome: Outcome<unknown, unknown> }

/** A child of a call that timed out, as it was at that moment. */
export interface WaitingOn {
  readonly id: number
  readonly description: string | undefined
  readonly operation: string | undefined
  readonly elapsed: Duration
}

/** A call that timed out or was cancelled, as it was at that moment but without its `request`. */
export type RecentCall = {
  readonly transaction: Transaction
  /** Present when a text was cut to 2,000 characters, or the labels or spans to 100. */
  readonly cut?: true | undefined
  /** The name of the limit that refused it. */
  readonly limit?: string | undefined
  /** On a timeout, the oldest of its children that still ran. */
  readonly waitingOn?: WaitingOn | undefined
} & (
  | { readonly _tag: "TimedOut"; readonly reason: TimeoutReason }
  | { readonly _tag: "Cancelled"; readonly reason: CancelReason }
)

/** `running` and `stopping` count the present; the others count outcomes since the service was made. */
export interface Stats {
  readonly running: number
  readonly stopping: number
  readonly succeeded: number
  readonly failed: number
  readonly timedOut: number
  readonly cancelled: number
  /** In the stats of a fleet's member, once its drain has begun. A service says so with `isDraining`. */
  readonly draining?: true | undefined
}

/** The calls that share an operation, or a value of a label. `key` is `undefined` for those that have none. */
export interface Group {
  readonly key: string | undefined
  readonly running: number
  readonly stopping: number
  /** The age of the oldest, in whole milliseconds. */
  readonly oldest: Duration
}

export interface LargestGroups {
  readonly groups: ReadonlyArray<Group>
  /** How many more groups there are. */
  readonly omitted: number
}

/** How the calls ended that a drain waited for. */
export interface Drained {
  readonly finished: number
  readonly cancelled: number
}

/** What the `TransactionService` tag provides. Bad options are illegal argument defects. */
export interface Service {
  /**
   * Runs the work as a tracked call, in a fiber of its own. When the call times out or is cancelled the work is
   * interrupted, and the caller resumes once it has ended, or after `cleanupGrace`. Interrupting the caller cancels the
   * call with `CallerLeft`.
   */
  readonly run: TrackEffect<never>
  /** Starts a call that outlives the fiber, and by default the call, that started it. */
  readonly start: TrackStart<never>
  /**
   * Makes each run of the stream one call. It reads no further than the consumer asks, and the time that the consumer
   * takes is not idle time. A consumer that stops early cancels the call with `CallerLeft`.
   */
  readonly stream: TrackStream<never>
  /** A running call. */
  readonly get: (id: number) => Effect<Option<Transaction>>
  /** Running calls, oldest first. */
  readonly list: (filter?: Filter, options?: ListOptions) => Effect<ReadonlyArray<Transaction>>
  /** Calls that have settled but whose work has not ended, oldest first. */
  readonly listStopping: (filter?: Filter, options?: ListOptions) => Effect<ReadonlyArray<Transaction>>
  /** The lengths of `list` and `listStopping`, without the cost of their snapshots. */
  readonly count: (filter?: Filter) => Effect<{ readonly running: number; readonly stopping: number }>
  /** The running and stopping calls that match, in groups, largest first. */
  readonly groups: (by: GroupBy, filter?: Filter) => Effect<ReadonlyArray<Group>>
  /** The first `limit` of `groups`, without the cost of making the rest. */
  readonly largestGroups: (by: GroupBy, limit: number, filter?: Filter) => Effect<LargestGroups>
  /**
   * Cancels a call and its children; `false` when it is unknown or has settled. Finalizers that do not wait have run
   * when this returns, and it does not wait for the others.
   */
  readonly cancel: (id: number, options?: CancelOptions) => Effect<boolean>
  /** Cancels the matching calls at once and counts them, children included. The filter must name something. */
  readonly cancelWhere: (filter: Filter, options?: CancelOptions) => Effect<number>
  /** Cancels every running call at once and counts them. Later calls are unaffected. */
  readonly cancelAll: (options?: CancelOptions) => Effect<number>
  /**
   * Closes admission for good. Returns as soon as nothing runs, or cancels the rest with `Shutdown` at the end of the
   * grace. `finished` counts the calls that settled in any other way meanwhile. Interrupting it cancels nothing.
   */
  readonly drain: (grace: DurationInput, options?: DrainOptions) => Effect<Drained>
  /**
   * Runs the task when the service closes, and not on `drain`: after the last calls have been cancelled, and for no
   * longer than `stopTimeout`. Tasks run side by side, their failures are logged, and their calls must be `essential`.
   */
  readonly onClose: <R>(task: Effect<unknown, unknown, R>) => Effect<void, never, R>
  /**
   * Puts a limit in force for up to 24 hours. It counts the calls that already run, and cancels none. With `max: 0` its
   * filter must name something. At most 100 can have been added at a time.
   */
  readonly addLimit: (limit: Limit, duration: DurationInput) => Effect<ActiveLimit>
  /** `false` when the limit is unknown, has expired, or is the layer's. */
  readonly removeLimit: (id: string) => Effect<boolean>
  /** The layer's limits and then the added ones, which is the order in which a call meets them. */
  readonly limits: Effect<ReadonlyArray<ActiveLimit>>
  /** For an adapter that logs of a call from outside it: the annotations of the lines inside. Empty without `annotateLogs`. */
  readonly logAnnotations: (call: Transaction) => Readonly<Record<string, unknown>>
  /** Whether a drain has begun, as a readiness probe would ask. It is `true` during the delay too. */
  readonly isDraining: Effect<boolean>
  /** Waits until `isDraining` is `true`, so that an endless stream can end itself. */
  readonly awaitDraining: Effect<void>
  /** The present counts. */
  readonly stats: Effect<Stats>
  /**
   * The last 100 timeouts and cancellations, in the order in which they happened. Refusals are dropped first, and then
   * hang-ups: `CallerLeft`, `ConnectionLost` and `ParentEnded`.
   */
  readonly recent: Effect<ReadonlyArray<RecentCall>>
  /** Those of `recent` that match. `olderThan` is how long the call had run. */
  readonly recentWhere: (filter: Filter) => Effect<ReadonlyArray<RecentCall>>
  /** A row for each operation whose calls settled within the window on the caller's clock, largest total time first. */
  readonly timings: (window: TimingWindow) => Effect<ReadonlyArray<Timing>>
  /**
   * Subscribed once this returns, until the scope or the service closes. A subscriber that is 4,096 events behind loses
   * the oldest, and holds nobody up.
   */
  readonly events: Effect<Stream<Event>, never, Scope>
}
