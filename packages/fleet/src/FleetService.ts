import type { CancelOptions, Filter, ListOptions } from "@effect-inflight/core"
import type { Effect } from "effect/Effect"
import type { Answers, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"

/** What the `Fleet` tag provides. A bad filter or option is a defect, as in core, and reaches no instance. */
export interface FleetService {
  /** This process's name. A restarted process has a new one, since its ids start again at 1. */
  readonly instance: string
  /** Running and stopping calls, oldest first. `limit` is for each instance, and 500 by default. */
  readonly list: (filter?: Filter, options?: ListOptions) => Effect<Answers<Listing>, FleetError>
  /** Each instance's counts. */
  readonly stats: Effect<Answers<Stats>, FleetError>
  /** Each instance's last 100 timeouts and cancellations, in the order in which they happened. */
  readonly recent: Effect<Answers<ReadonlyArray<Summary>>, FleetError>
  /** `false` when the instance or the call is unknown, or the call has settled. */
  readonly cancel: (instance: string, id: number, options?: CancelOptions) => Effect<boolean, FleetError>
  /** How many calls each instance cancelled, children included. The filter must name something. */
  readonly cancelWhere: (filter: Filter, options?: CancelOptions) => Effect<Answers<number>, FleetError>
  /** How many calls each instance cancelled. */
  readonly cancelAll: (options?: CancelOptions) => Effect<Answers<number>, FleetError>
}
