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
import type { TrackEffect, TrackStart, TrackStream } from "./model/Track.js"
import type { Transaction } from "./model/Transaction.js"
import type { CallOptions, CancelOptions, DrainOptions, LayerOptions, ListOptions } from "./Options.js"
import type { Drained, Event, Group, LargestGroups, RecentCall, Service, Stats } from "./Service.js"
import type { Timing, TimingWindow } from "./Timing.js"

const key = "@effect-inflight/core/TransactionService"

const use = <A, E, R>(f: (service: Service) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R | TransactionService> =>
  Effect.flatMap(TransactionService, f)

/**
 * Tracks calls, gives them deadlines and cancels them on demand. Each member of {@link Service} has an accessor here.
 *
 * @example
 * ```ts
 * fetchUser(42).pipe(
 *   TransactionService.run({ description: "load user 42", timeout: "30 seconds" }),
 *   Effect.provide(TransactionService.layer())
 * )
 * ```
 */
export class TransactionService extends Tag<TransactionService, Service, typeof key>(key) {
  /** Makes a service. Closing the scope drains it, waits for its work to end and logs what is left. */
  static readonly make: (options?: LayerOptions) => Effect.Effect<Service, never, Scope> = make

  /** Provides a service. Each call of this function gives a layer with a registry of its own. */
  static readonly layer = (options?: LayerOptions): Layer.Layer<TransactionService> =>
    scopedLayer(TransactionService, make(options))

  /** Provides a service with options from `INFLIGHT_TIMEOUT`, `INFLIGHT_MAX_IN_FLIGHT` and so on. */
  static readonly layerConfig = (prefix: string = "INFLIGHT"): Layer.Layer<TransactionService, ConfigError> =>
    scopedLayer(TransactionService, Effect.flatMap(layerOptions(prefix), make))

  /** Runs work as a tracked call: `run(work, options)` or `work.pipe(run(options))`. See {@link Service.run}. */
  static readonly run: TrackEffect<TransactionService> = dual(
    startsWithEffect,
    (work: Effect.Effect<unknown>, options?: CallOptions) => use((service) => service.run(work, options))
  )

  /** Starts a call in the background. See {@link Service.start}. */
  static readonly start: TrackStart<TransactionService> = dual(
    startsWithEffect,
    (work: Effect.Effect<unknown>, options?: CallOptions) => use((service) => service.start(work, options))
  )

  /** Makes each run of a stream one call. See {@link Service.stream}. */
  static readonly stream: TrackStream<TransactionService> = dual(
    startsWithStream,
    (source: Stream.Stream<unknown>, options?: CallOptions) =>
      Stream.unwrap(Effect.map(TransactionService, (service) => service.stream(source, options)))
  )

  /** A running call. */
  static readonly get = (id: number): Effect.Effect<Option<Transaction>, never, TransactionService> =>
    use((service) => service.get(id))

  /** Running calls, oldest first. */
  static readonly list = (
    filter?: Filter,
    options?: ListOptions
  ): Effect.Effect<ReadonlyArray<Transaction>, never, TransactionService> =>
    use((service) => service.list(filter, options))

  /** Calls that have settled but whose work has not ended, oldest first. */
  static readonly listStopping = (
    filter?: Filter,
    options?: ListOptions
  ): Effect.Effect<ReadonlyArray<Transaction>, never, TransactionService> =>
    use((service) => service.listStopping(filter, options))

  /** The lengths of `list` and `listStopping`, without the cost of their snapshots. */
  static readonly count = (
    filter?: Filter
  ): Effect.Effect<{ readonly running: number; readonly stopping: number }, never, TransactionService> =>
    use((service) => service.count(filter))

  /** The matching calls in groups, largest first. */
  static readonly groups = (
    by: GroupBy,
    filter?: Filter
  ): Effect.Effect<ReadonlyArray<Group>, never, TransactionService> => use((service) => service.groups(by, filter))

  /** The first `limit` of `groups`, and how many more there are. */
  static readonly largestGroups = (
    by: GroupBy,
    limit: number,
    filter?: Filter
  ): Effect.Effect<LargestGroups, never, TransactionService> =>
    use((service) => service.largestGroups(by, limit, filter))

  /** Cancels a call and its children. See {@link Service.cancel}. */
  static readonly cancel = (id: number, options?: CancelOptions): Effect.Effect<boolean, never, TransactionService> =>
    use((service) => service.cancel(id, options))

  /** Cancels the matching calls and counts them, children included. The filter must name something. */
  static readonly cancelWhere = (
    filter: Filter,
    options?: CancelOptions
  ): Effect.Effect<number, never, TransactionService> => use((service) => service.cancelWhere(filter, options))

  /** Cancels every running call and counts them. Later calls are unaffected. */
  static readonly cancelAll = (options?: CancelOptions): Effect.Effect<number, never, TransactionService> =>
    use((service) => service.cancelAll(options))

  /** Closes admission, and waits for the running calls or cancels them. See {@link Service.drain}. */
  static readonly drain = (
    grace: DurationInput,
    options?: DrainOptions
  ): Effect.Effect<Drained, never, TransactionService> => use((service) => service.drain(grace, options))

  /** Runs the task when the layer closes. See {@link Service.onClose}. */
  static readonly onClose = <R>(
    task: Effect.Effect<unknown, unknown, R>
  ): Effect.Effect<void, never, R | TransactionService> => use((service) => service.onClose(task))

  /** Puts a limit in force for a while. See {@link Service.addLimit}. */
  static readonly addLimit = (
    limit: Limit,
    duration: DurationInput
  ): Effect.Effect<ActiveLimit, never, TransactionService> => use((service) => service.addLimit(limit, duration))

  /** Ends an added limit early. See {@link Service.removeLimit}. */
  static readonly removeLimit = (id: string): Effect.Effect<boolean, never, TransactionService> =>
    use((service) => service.removeLimit(id))

  /** The limits in force, with their counts. */
  static readonly limits: Effect.Effect<ReadonlyArray<ActiveLimit>, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.limits
  )

  /** Whether a drain has begun. */
  static readonly isDraining: Effect.Effect<boolean, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.isDraining
  )

  /** Waits until a drain has begun. */
  static readonly awaitDraining: Effect.Effect<void, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.awaitDraining
  )

  /** The present counts. */
  static readonly stats: Effect.Effect<Stats, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.stats
  )

  /** The last 100 timeouts and cancellations. */
  static readonly recent: Effect.Effect<ReadonlyArray<RecentCall>, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.recent
  )

  /** Those of `recent` that match. `olderThan` is how long the call had run. */
  static readonly recentWhere = (filter: Filter): Effect.Effect<ReadonlyArray<RecentCall>, never, TransactionService> =>
    use((service) => service.recentWhere(filter))

  /** How each operation's calls ended in the last minute or hour, and how long they took. Largest total time first. */
  static readonly timings = (window: TimingWindow): Effect.Effect<ReadonlyArray<Timing>, never, TransactionService> =>
    use((service) => service.timings(window))

  /** Subscribes to the start and outcome of every call. See {@link Service.events}. */
  static readonly events: Effect.Effect<Stream.Stream<Event>, never, TransactionService | Scope> = Effect.flatMap(
    this,
    (service) => service.events
  )
}
