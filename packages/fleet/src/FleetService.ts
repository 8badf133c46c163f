import type { CancelOptions, Filter, GroupBy, Limit, ListOptions, TimingWindow } from "@effect-inflight/core"
import type { DurationInput } from "@effect-inflight/core/adapter"
import type { Effect } from "effect/Effect"
import type { Answers, Group, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"
import type { LimitAdded, LimitRemoved, Limits } from "./Limits.js"
import type { Timings } from "./Timings.js"

/** Whom a question is put to. */
export interface Audience {
  /**
   * Asks this instance alone. One that is unknown is in neither `answers` nor `unreachable`. A member that asks
   * itself needs no broker.
   */
  readonly instance?: string | undefined
}

/** The options of `Fleet.latest`. */
export interface LatestOptions extends Pick<ListOptions, "limit">, Audience {
  /** It matches what `recent` has kept of each call. `olderThan` is how long the call had run. */
  readonly filter?: Filter | undefined
}

/** What the `Fleet` tag provides. A bad filter, limit or option is a defect, as in core, and reaches no instance. */
export interface FleetService {
  /** This process's name. A restarted process has a new one, since its ids start again at 1. */
  readonly instance: string
  /** Running and stopping calls, oldest first. `limit` is for each instance, and 500 by default. */
  readonly list: (filter?: Filter, options?: ListOptions & Audience) => Effect<Answers<Listing>, FleetError>
  /** Each instance's 100 largest groups of running and stopping calls, largest first. */
  readonly groups: (
    by: GroupBy,
    filter?: Filter,
    options?: Audience
  ) => Effect<Answers<ReadonlyArray<Group>>, FleetError>
  /** One running, stopping or recent call, with far more of its text than a list has. `null` when there is none. */
  readonly get: (instance: string, id: number) => Effect<Answers<Summary | null>, FleetError>
  /** Each instance's counts. */
  readonly stats: Effect<Answers<Stats>, FleetError>
  /** One instance's counts. */
  readonly statsOf: (instance: string) => Effect<Answers<Stats>, FleetError>
  /** Each instance's last 100 timeouts and cancellations, in the order in which they happened. */
  readonly recent: Effect<Answers<ReadonlyArray<Summary>>, FleetError>
  /** The newest `limit` of each instance's `recent`. Hang-ups, and then refusals, get only the room that is left. */
  readonly latest: (options?: LatestOptions) => Effect<Answers<ReadonlyArray<Summary>>, FleetError>
  /** The timings of each operation, as if one service had made the calls of all that answered. */
  readonly timings: (window: TimingWindow, options?: Audience) => Effect<Timings, FleetError>
  /** `false` when the instance or the call is unknown, or the call has settled. */
  readonly cancel: (instance: string, id: number, options?: CancelOptions) => Effect<boolean, FleetError>
  /** How many calls each instance cancelled, children included. The filter must name something. */
  readonly cancelWhere: (filter: Filter, options?: CancelOptions & Audience) => Effect<Answers<number>, FleetError>
  /** How many calls each instance cancelled. */
  readonly cancelAll: (options?: CancelOptions & Audience) => Effect<Answers<number>, FleetError>
  /** The limits that are in force on any instance. */
  readonly limits: Effect<Limits, FleetError>
  /** The limits that are in force on one instance. */
  readonly limitsOf: (instance: string) => Effect<Limits, FleetError>
  /**
   * Puts a limit in force on every instance, and on those that join, for 24 hours at most. `max` is for each instance.
   * It cancels nothing. When it fails, nothing has changed.
   */
  readonly addLimit: (limit: Limit, duration: DurationInput) => Effect<LimitAdded, FleetError>
  /** Ends an added limit on every instance. `id` is from `addLimit` or `limits`. When it fails, nothing has changed. */
  readonly removeLimit: (id: string) => Effect<LimitRemoved, FleetError>
}
