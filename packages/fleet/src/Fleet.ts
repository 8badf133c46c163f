import type {
  CancelOptions,
  Filter,
  GroupBy,
  Limit,
  ListOptions,
  TimingWindow,
  TransactionService
} from "@effect-inflight/core"
import { type DurationInput, Tag } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Answers, Group, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"
import type { Audience, FleetService, LatestOptions } from "./FleetService.js"
import { alone } from "./internal/local.js"
import { makeMember } from "./internal/member.js"
import type { LimitAdded, LimitRemoved, Limits } from "./Limits.js"
import type { Timings } from "./Timings.js"

const KEY = "@effect-inflight/fleet/Fleet"

/** Lists, cancels and limits the calls of every process. Each operation of {@link FleetService} has an accessor here. */
export class Fleet extends Tag<Fleet, FleetService, typeof KEY>(KEY) {
  /**
   * A fleet of this process alone. Its name is `instance`, or the host's name, with a random suffix.
   *
   * @example
   * ```ts
   * import { TransactionService } from "@effect-inflight/core/v4"
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Layer } from "effect"
   *
   * export const services = Layer.provideMerge(Fleet.layerLocal(), TransactionService.layer())
   * ```
   */
  static readonly layerLocal = (options?: {
    readonly instance?: string | undefined
  }): Layer.Layer<Fleet, never, TransactionService> =>
    Layer.effect(Fleet, Effect.map(makeMember(options?.instance), alone))

  /**
   * This process's name.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const greet = Effect.flatMap(Fleet.instance, (name) => Effect.log(`This is ${name}`))
   * ```
   */
  static readonly instance: Effect.Effect<string, never, Fleet> = Effect.map(this, (fleet) => fleet.instance)

  /**
   * Running and stopping calls, oldest first.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const slowCalls = Fleet.list({ olderThan: "10 seconds" }, { limit: 20 }).pipe(
   *   Effect.map(({ answers }) => answers.flatMap(({ value }) => value.transactions))
   * )
   * ```
   */
  static readonly list = (
    filter?: Filter,
    options?: ListOptions & Audience
  ): Effect.Effect<Answers<Listing>, FleetError, Fleet> => Effect.flatMap(Fleet, (fleet) => fleet.list(filter, options))

  /**
   * Each instance's 100 largest groups of calls.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const reportsByTenant = Fleet.groups({ label: "tenant" }, { operation: "GET /reports/:id" })
   * ```
   */
  static readonly groups = (
    by: GroupBy,
    filter?: Filter,
    options?: Audience
  ): Effect.Effect<Answers<ReadonlyArray<Group>>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.groups(by, filter, options))

  /**
   * One call of one instance, in detail.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const callOf = (instance: string, id: number) =>
   *   Effect.map(Fleet.get(instance, id), ({ answers }) => answers[0]?.value)
   * ```
   */
  static readonly get = (instance: string, id: number): Effect.Effect<Answers<Summary | null>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.get(instance, id))

  /**
   * Each instance's counts.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const running = Effect.map(Fleet.stats, ({ answers }) =>
   *   answers.reduce((sum, { value }) => sum + value.running, 0)
   * )
   * ```
   */
  static readonly stats: Effect.Effect<Answers<Stats>, FleetError, Fleet> = Effect.flatMap(this, (fleet) => fleet.stats)

  /**
   * One instance's counts.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const ownCounts = Effect.flatMap(Fleet.instance, Fleet.statsOf)
   * ```
   */
  static readonly statsOf = (instance: string): Effect.Effect<Answers<Stats>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.statsOf(instance))

  /**
   * Each instance's last 100 timeouts and cancellations.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const stopped = Effect.map(Fleet.recent, ({ answers }) => answers.flatMap(({ value }) => value))
   * ```
   */
  static readonly recent: Effect.Effect<Answers<ReadonlyArray<Summary>>, FleetError, Fleet> = Effect.flatMap(
    this,
    (fleet) => fleet.recent
  )

  /**
   * The newest `limit` of each instance's `recent` that match a filter.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const lastOfTenant = Fleet.latest({ filter: { labels: { tenant: "acme" } }, limit: 10 })
   * ```
   */
  static readonly latest = (
    options?: LatestOptions
  ): Effect.Effect<Answers<ReadonlyArray<Summary>>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.latest(options))

  /**
   * The timings of each operation, summed over the instances, in milliseconds.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const nearTheirTimeout = Effect.map(Fleet.timings("hour"), ({ timings }) =>
   *   timings.filter(({ p99, timeout }) => timeout !== undefined && p99 > 0.8 * timeout)
   * )
   * ```
   */
  static readonly timings = (window: TimingWindow, options?: Audience): Effect.Effect<Timings, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.timings(window, options))

  /**
   * Cancels one call of one instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const stop = (instance: string, id: number) => Fleet.cancel(instance, id, { details: "stuck" })
   * ```
   */
  static readonly cancel = (
    instance: string,
    id: number,
    options?: CancelOptions
  ): Effect.Effect<boolean, FleetError, Fleet> => Effect.flatMap(Fleet, (fleet) => fleet.cancel(instance, id, options))

  /**
   * Cancels the matching calls of every instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const signOut = (user: string) => Fleet.cancelWhere({ labels: { user } }, { details: "signed out" })
   * ```
   */
  static readonly cancelWhere = (
    filter: Filter,
    options?: CancelOptions & Audience
  ): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelWhere(filter, options))

  /**
   * Cancels every call of every instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const clear = (instance: string) => Fleet.cancelAll({ instance })
   * ```
   */
  static readonly cancelAll = (options?: CancelOptions & Audience): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelAll(options))

  /**
   * The limits that are in force on any instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const refusing = Effect.map(Fleet.limits, ({ limits }) => limits.filter(({ refused }) => refused > 0))
   * ```
   */
  static readonly limits: Effect.Effect<Limits, FleetError, Fleet> = Effect.flatMap(this, (fleet) => fleet.limits)

  /**
   * The limits that are in force on one instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const ownLimits = Effect.flatMap(Fleet.instance, Fleet.limitsOf)
   * ```
   */
  static readonly limitsOf = (instance: string): Effect.Effect<Limits, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.limitsOf(instance))

  /**
   * Puts a limit in force on every instance, and on those that join, for 24 hours at most. It cancels nothing.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   *
   * export const slowDown = (tenant: string) =>
   *   Fleet.addLimit({ name: "flood of reports", max: 2, filter: { labels: { tenant } } }, "15 minutes")
   * ```
   */
  static readonly addLimit = (limit: Limit, duration: DurationInput): Effect.Effect<LimitAdded, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.addLimit(limit, duration))

  /**
   * Ends an added limit on every instance.
   *
   * @example
   * ```ts
   * import { Fleet } from "@effect-inflight/fleet/v4"
   * import { Effect } from "effect"
   *
   * export const lift = (id: string) => Effect.map(Fleet.removeLimit(id), ({ removed }) => removed)
   * ```
   */
  static readonly removeLimit = (id: string): Effect.Effect<LimitRemoved, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.removeLimit(id))
}
