import type { CancelOptions, Filter, GroupBy, ListOptions } from "@effect-inflight/core"
import type { Effect } from "effect/Effect"
import type { Answers, Group, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"

/** Whom a question is put to. */
export interface Audience {
  /**
   * Asks this instance alone. One that is unknown is in neither `answers` nor `unreachable`. A member that asks
   * itself needs no broker.
   */
  readonly instance?: string | undefined
}

/** What the `Fleet` tag provides. A bad filter or option is a defect, as in core, and reaches no instance. */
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
  /** The newest `limit` of each instance's `recent`. Calls that ran are chosen before calls that were refused. */
  readonly latest: (
    options?: Pick<ListOptions, "limit"> & Audience
  ) => Effect<Answers<ReadonlyArray<Summary>>, FleetError>
  /** `false` when the instance or the call is unknown, or the call has settled. */
  readonly cancel: (instance: string, id: number, options?: CancelOptions) => Effect<boolean, FleetError>
  /** How many calls each instance cancelled, children included. The filter must name something. */
  readonly cancelWhere: (filter: Filter, options?: CancelOptions & Audience) => Effect<Answers<number>, FleetError>
  /** How many calls each instance cancelled. */
  readonly cancelAll: (options?: CancelOptions & Audience) => Effect<Answers<number>, FleetError>
}
