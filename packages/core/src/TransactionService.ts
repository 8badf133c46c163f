import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import type * as Layer from "effect/Layer"
import type { Option } from "effect/Option"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import type { ConfigError } from "./internal/effect/decoding.js"
import { scopedLayer, Tag } from "./internal/effect/tag.js"
import type { DurationInput } from "./internal/effect/time.js"
import { layerOptions } from "./internal/input/config.js"
import { make, startsWithEffect, startsWithStream } from "./internal/service.js"
import type { Filter, GroupBy } from "./model/Filter.js"
import type { ActiveLimit, Limit } from "./model/Limit.js"
import type { Timing, TimingWindow } from "./model/Timing.js"
import type { TrackEffect, TrackStart, TrackStream } from "./model/Track.js"
import type { Transaction } from "./model/Transaction.js"
import type { CallOptions, CancelOptions, DrainOptions, LayerOptions, ListOptions } from "./Options.js"
import type { Drained, Event, Group, LargestGroups, RecentCall, Service, Stats } from "./Service.js"

const key = "@effect-inflight/core/TransactionService"

const use = <A, E, R>(f: (service: Service) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R | TransactionService> =>
  Effect.flatMap(TransactionService, f)

/**
 * Tracks calls, gives them deadlines and cancels them on demand. The accessors here stand for the members of
 * {@link Service}.
 *
 * @example
 * ```ts
 * import { TransactionService } from "@effect-inflight/core/v4"
 * import { Effect } from "effect"
 *
 * declare const loadUser: Effect.Effect<string>
 *
 * const program = TransactionService.run(loadUser, { operation: "load user", timeout: "5 seconds" })
 *
 * await Effect.runPromise(Effect.provide(program, TransactionService.layer()))
 * ```
 */
export class TransactionService extends Tag<TransactionService, Service, typeof key>(key) {
  /**
   * Makes a service. Closing the scope drains it, waits for its work to end and logs what is left.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const program = Effect.gen(function* () {
   *   const jobs = yield* TransactionService.make({ maxInFlight: 10 })
   *   yield* jobs.run(Effect.log("apart from the application's calls"))
   * }).pipe(Effect.scoped)
   * ```
   */
  static readonly make: (options?: LayerOptions) => Effect.Effect<Service, never, Scope> = make

  /**
   * Provides a service. Each call of this function gives a layer with a registry of its own.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const Calls = TransactionService.layer({
   *   timeout: "30 seconds",
   *   maxInFlight: 1000,
   *   limits: [{ name: "each tenant", max: 100, per: { label: "tenant" } }]
   * })
   * ```
   */
  static readonly layer = (options?: LayerOptions): Layer.Layer<TransactionService> =>
    scopedLayer(TransactionService, make(options))

  /**
   * Provides a service with options from `INFLIGHT_TIMEOUT`, `INFLIGHT_MAX_IN_FLIGHT` and so on.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * // Reads JOBS_TIMEOUT=30s, JOBS_MAX_IN_FLIGHT=1000 and so on.
   * const Calls = TransactionService.layerConfig("JOBS")
   * ```
   */
  static readonly layerConfig = (prefix: string = "INFLIGHT"): Layer.Layer<TransactionService, ConfigError> =>
    scopedLayer(TransactionService, Effect.flatMap(layerOptions(prefix), make))

  /**
   * Runs work as a tracked call: `run(work, options)` or `work.pipe(run(options))`. See {@link Service.run}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const loadUser: Effect.Effect<string>
   *
   * const name = loadUser.pipe(
   *   TransactionService.run({ operation: "load user", labels: { user: "42" }, timeout: "5 seconds" }),
   *   Effect.catchTag("TimeoutError", () => Effect.succeed("a guest"))
   * )
   * ```
   */
  static readonly run: TrackEffect<TransactionService> = dual(
    startsWithEffect,
    (work: Effect.Effect<unknown>, options?: CallOptions) => use((service) => service.run(work, options))
  )

  /**
   * Starts a call in the background. See {@link Service.start}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const exportOrders: Effect.Effect<void>
   *
   * const program = Effect.gen(function* () {
   *   const job = yield* TransactionService.start(exportOrders, { operation: "export", timeout: "1 hour" })
   *   const outcome = yield* job.await
   *   yield* Effect.log(`Export ${job.id}: ${outcome._tag}`)
   * })
   * ```
   */
  static readonly start: TrackStart<TransactionService> = dual(
    startsWithEffect,
    (work: Effect.Effect<unknown>, options?: CallOptions) => use((service) => service.start(work, options))
  )

  /**
   * Makes each run of a stream one call. See {@link Service.stream}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Stream } from "effect"
   *
   * declare const tokens: Stream.Stream<string>
   *
   * const answer = tokens.pipe(TransactionService.stream({ operation: "chat", idleTimeout: "20 seconds" }))
   * ```
   */
  static readonly stream: TrackStream<TransactionService> = dual(
    startsWithStream,
    (source: Stream.Stream<unknown>, options?: CallOptions) =>
      Stream.unwrap(Effect.map(TransactionService, (service) => service.stream(source, options)))
  )

  /**
   * A running call.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect, Option } from "effect"
   *
   * const isRunning = (id: number) => Effect.map(TransactionService.get(id), Option.isSome)
   * ```
   */
  static readonly get = (id: number): Effect.Effect<Option<Transaction>, never, TransactionService> =>
    use((service) => service.get(id))

  /**
   * Running calls, oldest first.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const tenOldest = TransactionService.list({ labels: { tenant: "acme" }, olderThan: "5 seconds" }, { limit: 10 })
   * ```
   */
  static readonly list = (
    filter?: Filter,
    options?: ListOptions
  ): Effect.Effect<ReadonlyArray<Transaction>, never, TransactionService> =>
    use((service) => service.list(filter, options))

  /**
   * Calls that have settled but whose work has not ended, oldest first.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const stuck = TransactionService.listStopping({ olderThan: "1 minute" })
   * ```
   */
  static readonly listStopping = (
    filter?: Filter,
    options?: ListOptions
  ): Effect.Effect<ReadonlyArray<Transaction>, never, TransactionService> =>
    use((service) => service.listStopping(filter, options))

  /**
   * The lengths of `list` and `listStopping`, without the cost of their snapshots.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const exporting = Effect.map(TransactionService.count({ operation: "export" }), ({ running }) => running)
   * ```
   */
  static readonly count = (
    filter?: Filter
  ): Effect.Effect<{ readonly running: number; readonly stopping: number }, never, TransactionService> =>
    use((service) => service.count(filter))

  /**
   * The matching calls in groups, largest first.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const slowOperations = TransactionService.groups("operation", { olderThan: "5 seconds" })
   * ```
   */
  static readonly groups = (
    by: GroupBy,
    filter?: Filter
  ): Effect.Effect<ReadonlyArray<Group>, never, TransactionService> => use((service) => service.groups(by, filter))

  /**
   * The first `limit` of `groups`, and how many more there are.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const busiestTenants = TransactionService.largestGroups({ label: "tenant" }, 5)
   * ```
   */
  static readonly largestGroups = (
    by: GroupBy,
    limit: number,
    filter?: Filter
  ): Effect.Effect<LargestGroups, never, TransactionService> =>
    use((service) => service.largestGroups(by, limit, filter))

  /**
   * Cancels a call and its children. See {@link Service.cancel}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const stop = (id: number) => TransactionService.cancel(id, { details: "no longer needed" })
   * ```
   */
  static readonly cancel = (id: number, options?: CancelOptions): Effect.Effect<boolean, never, TransactionService> =>
    use((service) => service.cancel(id, options))

  /**
   * Cancels the matching calls and counts them, children included. The filter must name something.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const signOut = (user: string) => TransactionService.cancelWhere({ labels: { user } }, { details: "signed out" })
   * ```
   */
  static readonly cancelWhere = (
    filter: Filter,
    options?: CancelOptions
  ): Effect.Effect<number, never, TransactionService> => use((service) => service.cancelWhere(filter, options))

  /**
   * Cancels every running call and counts them. Later calls are unaffected.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const stopAll = Effect.flatMap(TransactionService.cancelAll(), (count) => Effect.log(`Cancelled ${count}`))
   * ```
   */
  static readonly cancelAll = (options?: CancelOptions): Effect.Effect<number, never, TransactionService> =>
    use((service) => service.cancelAll(options))

  /**
   * Closes admission, and waits for the running calls or cancels them. See {@link Service.drain}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * // Admits calls for 5 more seconds, and then gives those that run 20.
   * const shutDown = TransactionService.drain("20 seconds", { delay: "5 seconds" })
   * ```
   */
  static readonly drain = (
    grace: DurationInput,
    options?: DrainOptions
  ): Effect.Effect<Drained, never, TransactionService> => use((service) => service.drain(grace, options))

  /**
   * Runs the task when the layer closes. See {@link Service.onClose}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const deregister: Effect.Effect<void>
   *
   * const program = TransactionService.onClose(TransactionService.run(deregister, { essential: true }))
   * ```
   */
  static readonly onClose = <R>(
    task: Effect.Effect<unknown, unknown, R>
  ): Effect.Effect<void, never, R | TransactionService> => use((service) => service.onClose(task))

  /**
   * Puts a limit in force for a while. See {@link Service.addLimit}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const block = (tenant: string) =>
   *   TransactionService.addLimit({ name: "ticket 4711", max: 0, filter: { labels: { tenant } } }, "15 minutes")
   * ```
   */
  static readonly addLimit = (
    limit: Limit,
    duration: DurationInput
  ): Effect.Effect<ActiveLimit, never, TransactionService> => use((service) => service.addLimit(limit, duration))

  /**
   * Ends an added limit early. See {@link Service.removeLimit}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const migrate: Effect.Effect<void>
   *
   * const withoutExports = Effect.acquireUseRelease(
   *   TransactionService.addLimit({ name: "migration", max: 0, filter: { operation: "export" } }, "1 hour"),
   *   () => migrate,
   *   ({ id }) => Effect.asVoid(TransactionService.removeLimit(id))
   * )
   * ```
   */
  static readonly removeLimit = (id: string): Effect.Effect<boolean, never, TransactionService> =>
    use((service) => service.removeLimit(id))

  /**
   * The limits in force, with their counts.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const refusing = Effect.map(TransactionService.limits, (limits) => limits.filter(({ refused }) => refused > 0))
   * ```
   */
  static readonly limits: Effect.Effect<ReadonlyArray<ActiveLimit>, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.limits
  )

  /**
   * Whether a drain has begun.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const readinessStatus = Effect.map(TransactionService.isDraining, (draining) => (draining ? 503 : 204))
   * ```
   */
  static readonly isDraining: Effect.Effect<boolean, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.isDraining
  )

  /**
   * Waits until a drain has begun.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Stream } from "effect"
   *
   * const ticks = Stream.tick("1 second").pipe(Stream.interruptWhen(TransactionService.awaitDraining))
   * ```
   */
  static readonly awaitDraining: Effect.Effect<void, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.awaitDraining
  )

  /**
   * The present counts.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const isIdle = Effect.map(TransactionService.stats, ({ running, stopping }) => running + stopping === 0)
   * ```
   */
  static readonly stats: Effect.Effect<Stats, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.stats
  )

  /**
   * The last 100 timeouts and cancellations. See {@link Service.recent}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * const report = Effect.gen(function* () {
   *   for (const { reason, transaction, waitingOn } of yield* TransactionService.recent) {
   *     yield* Effect.log(transaction.description, reason, waitingOn?.description)
   *   }
   * })
   * ```
   */
  static readonly recent: Effect.Effect<ReadonlyArray<RecentCall>, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.recent
  )

  /**
   * Those of `recent` that match. `olderThan` is how long the call had run.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   *
   * const ofAcme = TransactionService.recentWhere({ labels: { tenant: "acme" } })
   * ```
   */
  static readonly recentWhere = (filter: Filter): Effect.Effect<ReadonlyArray<RecentCall>, never, TransactionService> =>
    use((service) => service.recentWhere(filter))

  /**
   * How each operation's calls ended in the last minute or hour, and how long they took. Largest total time first.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Duration, Effect } from "effect"
   *
   * const report = Effect.gen(function* () {
   *   for (const { operation, p99, timedOut } of yield* TransactionService.timings("hour")) {
   *     yield* Effect.log(`${operation}: p99 ${Duration.format(p99)}, ${timedOut} timed out`)
   *   }
   * })
   * ```
   */
  static readonly timings = (window: TimingWindow): Effect.Effect<ReadonlyArray<Timing>, never, TransactionService> =>
    use((service) => service.timings(window))

  /**
   * Subscribes to the start and outcome of every call. See {@link Service.events}.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Effect, Stream } from "effect"
   *
   * const logOutcomes = Stream.runForEach(Stream.unwrap(TransactionService.events), (event) =>
   *   event._tag === "Settled" ? Effect.log(event.outcome.transaction.id, event.outcome._tag) : Effect.void
   * )
   * ```
   */
  static readonly events: Effect.Effect<Stream.Stream<Event>, never, TransactionService | Scope> = Effect.flatMap(
    this,
    (service) => service.events
  )
}
