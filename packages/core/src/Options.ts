import type { Effect } from "effect/Effect"
import type { DurationInput } from "./internal/effect/time.js"
import type { Limit } from "./model/Limit.js"
import type { Outcome } from "./Outcome.js"

/** The options of one call. `R` is what `onOutcome` needs. */
export interface CallOptions<A = unknown, E = unknown, R = never> {
  /** Shown in lists and error messages, so keep secrets out of it. */
  readonly description?: string | undefined
  /** For a description that is known only later. It is asked each time, and `undefined` leaves it to `description`. */
  readonly describe?: (() => string | undefined) | undefined
  /**
   * The kind of call, without ids, such as `GET /users/:id`. It names the span and the call's group, and defaults to the
   * description. A function is asked each time, for a route that is known only later.
   */
  readonly operation?: string | (() => string) | undefined
  /**
   * For an adapter that makes `operation` up from outside text. If this says `true` when the call settles, the call gets
   * no row of its own in timings and metrics. `Transaction.setOperation` overrides it.
   */
  readonly guessed?: (() => boolean) | undefined
  /** Kept for `get`, `list` and the outcome. Errors, logs and `Fleet` leave it out. */
  readonly request?: unknown
  /** Merged over the labels of the enclosing call. */
  readonly labels?: Readonly<Record<string, string>> | undefined
  /**
   * The number `0`, or infinity, sets no limit of its own. Any other zero, such as `Duration.zero`, is a spent budget:
   * the call times out without starting.
   */
  readonly timeout?: DurationInput | undefined
  /**
   * A limit that came from outside, such as a deadline header. Unlike `timeout` it never replaces the layer's default:
   * the shorter of the two holds. Every zero is a spent budget.
   */
  readonly budget?: DurationInput | undefined
  /** The longest silence between heartbeats, or between the chunks of a stream. Zeros are read as for `timeout`. */
  readonly idleTimeout?: DurationInput | undefined
  /** The longest that the caller waits for interrupted work to end. With `0` it resumes at once. */
  readonly cleanupGrace?: DurationInput | undefined
  /**
   * With `true` the call has no parent, but keeps its labels. That is the default for `start`, and for a caller in an
   * uninterruptible region, so that a commit survives. With `false` it always ends with its parent. Any other call is a
   * child that lives on after its parent if its caller does.
   */
  readonly detached?: boolean | undefined
  /** Admits the call past `maxInFlight`, a limit or a drain. For work that admitted calls wait on, such as a login. */
  readonly essential?: boolean | undefined
  /**
   * For a small step of other work, such as a query. `maxInFlight` neither counts nor refuses it, and a drain admits it
   * until its grace ends. Limits apply.
   */
  readonly auxiliary?: boolean | undefined
  /**
   * For an adapter whose `operation` is a guess, or one of several names: the operations that limits match instead, with
   * the one for `per` first. It is asked again whenever the work sets labels or makes a call, which may then be refused.
   */
  readonly limitedAs?: (() => ReadonlyArray<string>) | undefined
  /** For an adapter whose work begins uninterruptibly. While this says `true`, a limit can refuse the call there too. */
  readonly refusable?: (() => boolean) | undefined
  /** For work that first waits for its turn. While this says `false`, a cancel reports `started: false`. */
  readonly hasStarted?: (() => boolean) | undefined
  /** An abort cancels the call, with `signal.reason` as `details`. */
  readonly signal?: AbortSignal | undefined
  /**
   * Runs exactly once, in a fiber of its own, also for a refused or abandoned call. It starts before the caller
   * resumes, and the caller does not wait for it. Its defects are logged.
   */
  readonly onOutcome?: ((outcome: Outcome<A, E>) => Effect<unknown, never, R>) | undefined
}

/** The options of a service. */
export interface LayerOptions {
  /** The timeout of a call that has none of its own and no parent with a deadline. Streams do not get it. Zero is none. */
  readonly timeout?: DurationInput | undefined
  /** For calls that name none. The default is 1 second. */
  readonly cleanupGrace?: DurationInput | undefined
  /** The most calls without a parent that may be running or stopping. There is no limit by default. */
  readonly maxInFlight?: number | undefined
  /** Limits for the life of the layer. */
  readonly limits?: ReadonlyArray<Limit> | undefined
  /** Closing the layer drains for this long. The default is 0. */
  readonly shutdownGrace?: DurationInput | undefined
  /** It then waits this long, in real time, for work and outcome handlers to end. The default is 3 seconds. */
  readonly stopTimeout?: DurationInput | undefined
  /** Whether each call gets a tracing span. The default is `false`. */
  readonly spans?: boolean | undefined
  /** Whether log lines inside a call carry its id, description and labels. The default is `false`. */
  readonly annotateLogs?: boolean | undefined
  /** Whether snapshots say which spans the work has open. The default is `false`. */
  readonly openSpans?: boolean | undefined
  /** Whether the service keeps `timings`. The default is `true`. */
  readonly timings?: boolean | undefined
  /** Whether each of the first 200 operations gets a histogram, `inflight_operation_duration_seconds`. The default is `false`. */
  readonly metricsByOperation?: boolean | undefined
}

/** What the cancelled callers are told. */
export interface CancelOptions {
  readonly details?: unknown
  /** The default is `"Requested"`. */
  readonly reason?: "Requested" | "ConnectionLost" | undefined
}

/** Bounds a list. */
export interface ListOptions {
  /** Only this many of the oldest calls. */
  readonly limit?: number | undefined
  /** Also lists the running descendants of those calls. */
  readonly descendants?: boolean | undefined
}

/** The options of a drain. */
export interface DrainOptions {
  /** Calls are still admitted for this long, while a load balancer notices `isDraining`. The grace starts after it. */
  readonly delay?: DurationInput | undefined
}
