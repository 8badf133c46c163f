import type { CancelOptions, Filter, GroupBy, ListOptions, TransactionService } from "@effect-inflight/core"
import { Tag } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Answers, Group, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"
import type { Audience, FleetService } from "./FleetService.js"
import { alone } from "./internal/local.js"
import { makeMember } from "./internal/member.js"

const KEY = "@effect-inflight/fleet/Fleet"

/** Lists and cancels the calls of every process. Each operation of {@link FleetService} has an accessor here. */
export class Fleet extends Tag<Fleet, FleetService, typeof KEY>(KEY) {
  /** A fleet of this process alone. Its name is `instance`, or the host's name, with a random suffix. */
  static readonly layerLocal = (options?: {
    readonly instance?: string | undefined
  }): Layer.Layer<Fleet, never, TransactionService> =>
    Layer.effect(Fleet, Effect.map(makeMember(options?.instance), alone))

  /** This process's name. */
  static readonly instance: Effect.Effect<string, never, Fleet> = Effect.map(this, (fleet) => fleet.instance)

  /** Running and stopping calls, oldest first. */
  static readonly list = (
    filter?: Filter,
    options?: ListOptions & Audience
  ): Effect.Effect<Answers<Listing>, FleetError, Fleet> => Effect.flatMap(Fleet, (fleet) => fleet.list(filter, options))

  /** Each instance's 100 largest groups of calls. */
  static readonly groups = (
    by: GroupBy,
    filter?: Filter,
    options?: Audience
  ): Effect.Effect<Answers<ReadonlyArray<Group>>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.groups(by, filter, options))

  /** One call of one instance, in detail. */
  static readonly get = (instance: string, id: number): Effect.Effect<Answers<Summary | null>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.get(instance, id))

  /** Each instance's counts. */
  static readonly stats: Effect.Effect<Answers<Stats>, FleetError, Fleet> = Effect.flatMap(this, (fleet) => fleet.stats)

  /** One instance's counts. */
  static readonly statsOf = (instance: string): Effect.Effect<Answers<Stats>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.statsOf(instance))

  /** Each instance's last 100 timeouts and cancellations. */
  static readonly recent: Effect.Effect<Answers<ReadonlyArray<Summary>>, FleetError, Fleet> = Effect.flatMap(
    this,
    (fleet) => fleet.recent
  )

  /** The newest `limit` of each instance's `recent`. */
  static readonly latest = (
    options?: Pick<ListOptions, "limit"> & Audience
  ): Effect.Effect<Answers<ReadonlyArray<Summary>>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.latest(options))

  /** Cancels one call of one instance. */
  static readonly cancel = (
    instance: string,
    id: number,
    options?: CancelOptions
  ): Effect.Effect<boolean, FleetError, Fleet> => Effect.flatMap(Fleet, (fleet) => fleet.cancel(instance, id, options))

  /** Cancels the matching calls of every instance. */
  static readonly cancelWhere = (
    filter: Filter,
    options?: CancelOptions & Audience
  ): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelWhere(filter, options))

  /** Cancels every call of every instance. */
  static readonly cancelAll = (options?: CancelOptions & Audience): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelAll(options))
}
