import type { ConfigError } from "effect/ConfigError"
import * as Context from "effect/Context"
import type { DurationInput } from "effect/Duration"
import * as Effect from "effect/Effect"
import { dual } from "effect/Function"
import * as Layer from "effect/Layer"
import type { Option } from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import type { Cancelled, TimeoutError } from "./Errors.js"
import type { Filter } from "./Filter.js"
import { layerOptions } from "./internal/config.js"
import { make } from "./internal/service.js"
import type { CallOptions, CancelOptions, LayerOptions, ListOptions } from "./Options.js"
import type { Event, Handle, RecentCall, Service, Stats } from "./Service.js"
import type { Transaction } from "./Transaction.js"

// The order of the overloads matters. The second has no `onOutcome` to fix `A` and `E`, so the function that it
// returns stays generic and can be kept in a constant. In the third, the intersection lets `pipe` infer the types of
// an inline handler, while a handler for any outcome does not widen the result.

/** The two forms of `TransactionService.run`. */
export interface TrackEffect {
  <A, E, R, R2 = never>(
    work: Effect.Effect<A, E, R>,
    options?: CallOptions<NoInfer<A>, NoInfer<E>, R2>
  ): Effect.Effect<A, E | TimeoutError | Cancelled, R | R2 | TransactionService>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(work: Effect.Effect<A, E, R>) => Effect.Effect<A, E | TimeoutError | Cancelled, R | TransactionService>
  <A, E, R2 = never>(
    options: CallOptions<A, E, R2>
  ): <A1 extends A, E1 extends E, R>(
    work: Effect.Effect<A1, E1, R> & Effect.Effect<A, E, unknown>
  ) => Effect.Effect<A1, E1 | TimeoutError | Cancelled, R | R2 | TransactionService>
}

/** The two forms of `TransactionService.start`. */
export interface TrackStart {
  <A, E, R, R2 = never>(
    work: Effect.Effect<A, E, R>,
    options?: CallOptions<NoInfer<A>, NoInfer<E>, R2>
  ): Effect.Effect<Handle<A, E>, never, R | R2 | TransactionService>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(work: Effect.Effect<A, E, R>) => Effect.Effect<Handle<A, E>, never, R | TransactionService>
  <A, E, R2 = never>(
    options: CallOptions<A, E, R2>
  ): <A1 extends A, E1 extends E, R>(
    work: Effect.Effect<A1, E1, R> & Effect.Effect<A, E, unknown>
  ) => Effect.Effect<Handle<A1, E1>, never, R | R2 | TransactionService>
}

/** The two forms of `TransactionService.stream`. */
export interface TrackStream {
  <A, E, R, R2 = never>(
    source: Stream.Stream<A, E, R>,
    options?: CallOptions<void, NoInfer<E>, R2>
  ): Stream.Stream<A, E | TimeoutError | Cancelled, R | R2 | TransactionService>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(source: Stream.Stream<A, E, R>) => Stream.Stream<A, E | TimeoutError | Cancelled, R | TransactionService>
  <E, R2 = never>(
    options: CallOptions<void, E, R2>
  ): <A, E1 extends E, R>(
    source: Stream.Stream<A, E1, R> & Stream.Stream<unknown, E, unknown>
  ) => Stream.Stream<A, E1 | TimeoutError | Cancelled, R | R2 | TransactionService>
}

const use = <A, E, R>(f: (service: Service) => Effect.Effect<A, E, R>): Effect.Effect<A, E, R | TransactionService> =>
  Effect.flatMap(TransactionService, f)

const startsWithEffect = (args: IArguments): boolean => Effect.isEffect(args[0])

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
export class TransactionService extends Context.Tag("@effect-inflight/core/TransactionService")<
  TransactionService,
  Service
>() {
  /** Makes a service. Closing the scope drains it, waits for its work to end and logs what is left. */
  static readonly make: (options?: LayerOptions) => Effect.Effect<Service, never, Scope> = make

  /** Provides a service. Each call of this function gives a layer with a registry of its own. */
  static readonly layer = (options?: LayerOptions): Layer.Layer<TransactionService> =>
    Layer.scoped(TransactionService, make(options))

  /** Provides a service with options from `INFLIGHT_TIMEOUT`, `INFLIGHT_MAX_IN_FLIGHT` and so on. */
  static readonly layerConfig = (prefix: string = "INFLIGHT"): Layer.Layer<TransactionService, ConfigError> =>
    Layer.scoped(TransactionService, Effect.flatMap(layerOptions(prefix), make))

  /** Runs work as a tracked call: `run(work, options)` or `work.pipe(run(options))`. See {@link Service.run}. */
  static readonly run: TrackEffect = dual(startsWithEffect, (work: Effect.Effect<unknown>, options?: CallOptions) =>
    use((service) => service.run(work, options))
  )

  /** Starts a call in the background. See {@link Service.start}. */
  static readonly start: TrackStart = dual(startsWithEffect, (work: Effect.Effect<unknown>, options?: CallOptions) =>
    use((service) => service.start(work, options))
  )

  /** Makes each run of a stream one call. See {@link Service.stream}. */
  static readonly stream: TrackStream = dual(
    (args) => Predicate.hasProperty(args[0], Stream.StreamTypeId) || startsWithEffect(args),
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
    grace: DurationInput
  ): Effect.Effect<{ readonly finished: number; readonly cancelled: number }, never, TransactionService> =>
    use((service) => service.drain(grace))

  /** Whether admission has closed. */
  static readonly isDraining: Effect.Effect<boolean, never, TransactionService> = Effect.flatMap(
    this,
    (service) => service.isDraining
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

  /** Subscribes to the start and outcome of every call. See {@link Service.events}. */
  static readonly events: Effect.Effect<Stream.Stream<Event>, never, TransactionService | Scope> = Effect.flatMap(
    this,
    (service) => service.events
  )
}
