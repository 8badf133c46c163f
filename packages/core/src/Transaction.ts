import * as Duration from "effect/Duration"
import type * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { DurationInput } from "./internal/effect/time.js"
import { detach, heartbeat, inCall, inKnownCall, setLabels, setOperation, setTimeout } from "./internal/current.js"
import { snapshot } from "./internal/observe/snapshot.js"
import { timeOn } from "./internal/time.js"
import type * as Model from "./model/Transaction.js"

/** An immutable snapshot of one tracked call. There is no commit or rollback. */
export type Transaction = Model.Transaction

/** For use inside the work, on the innermost call. None of it needs the service, or does anything outside a call. */
export const Transaction: {
  /**
   * The call, or `None` outside one.
   *
   * @example
   * ```ts
   * import { Transaction } from "@effect-inflight/core/v4"
   * import { Effect, Option } from "effect"
   *
   * const tenant = Effect.map(Transaction.current, (call) => Option.getOrUndefined(call)?.labels["tenant"])
   * ```
   */
  readonly current: Effect.Effect<Option.Option<Transaction>>
  /**
   * The time until the call's deadline; infinity without one, and outside a call.
   *
   * @example
   * ```ts
   * import { Transaction } from "@effect-inflight/core/v4"
   * import { Duration, Effect } from "effect"
   *
   * const hasTimeToRetry = Effect.map(Transaction.remaining, (left) => Duration.toMillis(left) > 500)
   * ```
   */
  readonly remaining: Effect.Effect<Duration.Duration>
  /**
   * Starts the call's `idleTimeout` again. It does not reach the call's parent.
   *
   * @example
   * ```ts
   * import { Transaction, TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const pages: ReadonlyArray<Effect.Effect<void>>
   *
   * const copy = Effect.forEach(pages, (page) => Effect.andThen(page, Transaction.heartbeat)).pipe(
   *   TransactionService.run({ idleTimeout: "30 seconds" })
   * )
   * ```
   */
  readonly heartbeat: Effect.Effect<void>
  /**
   * Merges labels into the call. Filters, limits and later children see them. If they bring it under a full limit, the
   * call is cancelled and this does not return. In an uninterruptible region the call is only counted.
   *
   * @example
   * ```ts
   * import { Transaction } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const authenticate: Effect.Effect<{ readonly tenant: string }>
   *
   * const signIn = Effect.tap(authenticate, ({ tenant }) => Transaction.setLabels({ tenant }))
   * ```
   */
  readonly setLabels: (labels: Readonly<Record<string, string>>) => Effect.Effect<void>
  /**
   * Names the call's operation once that is known, as a route is. It meets limits as `setLabels` does.
   *
   * @example
   * ```ts
   * import { Transaction } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const nextJob: Effect.Effect<{ readonly kind: "mail" | "export" }>
   *
   * const job = Effect.tap(nextJob, ({ kind }) => Transaction.setOperation(`job ${kind}`))
   * ```
   */
  readonly setOperation: (operation: string) => Effect.Effect<void>
  /**
   * Replaces the call's own timeout, longer or shorter, counted from its start. Its budget and its parent's deadline
   * still bound it. Zeros are read as for the option `timeout`.
   *
   * @example
   * ```ts
   * import { Transaction } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const buildReport: Effect.Effect<string>
   *
   * const slowHandler = Effect.andThen(Transaction.setTimeout("5 minutes"), buildReport)
   * ```
   */
  readonly setTimeout: (duration: DurationInput) => Effect.Effect<void>
  /**
   * Runs the effect outside any call, so the calls in it have no parent, deadline or labels from this one. They are
   * admitted as nested calls are. It is for a lookup that several callers share.
   *
   * @example
   * ```ts
   * import { Transaction, TransactionService } from "@effect-inflight/core/v4"
   * import { Cache, Effect } from "effect"
   *
   * declare const fetchRate: (currency: string) => Effect.Effect<number>
   *
   * const rates = Cache.make({
   *   capacity: 100,
   *   timeToLive: "1 minute",
   *   lookup: (currency: string) => Transaction.detach(TransactionService.run(fetchRate(currency), { timeout: 5000 }))
   * })
   * ```
   */
  readonly detach: <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R>
} = {
  current: inKnownCall(Option.none(), (entry) => Option.some(snapshot(entry, timeOn(entry.call.clock)))),
  remaining: inCall(Duration.infinity, ({ call, deadline }) =>
    Duration.millis(Math.max(deadline - timeOn(call.clock), 0))
  ),
  heartbeat,
  setLabels,
  setOperation,
  setTimeout,
  detach
}
