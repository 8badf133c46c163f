import type { CancelOptions, Filter, ListOptions, TransactionService } from "@effect-inflight/core"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Answers, Listing, Stats, Summary } from "./Answers.js"
import type { FleetError } from "./FleetError.js"
import type { FleetService } from "./FleetService.js"
import { makeMember, type Member } from "./internal/member.js"

const alone = ({ instance, ...member }: Member): FleetService => {
  const answer = <A>(question: Effect.Effect<A>): Effect.Effect<Answers<A>> =>
    Effect.map(question, (value) => ({ answers: [{ instance, value }], unreachable: [] }))
  return {
    instance,
    list: (filter, options) => answer(member.list(filter, options)),
    stats: answer(member.stats),
    recent: answer(member.recent),
    cancel: (name, id, options) => (name === instance ? member.cancel(id, options) : Effect.succeed(false)),
    cancelWhere: (filter, options) => answer(member.cancelWhere(filter, options)),
    cancelAll: (options) => answer(member.cancelAll(options))
  }
}

/** Lists and cancels the calls of every process. Each operation of {@link FleetService} has an accessor here. */
export class Fleet extends Context.Tag("@effect-inflight/fleet/Fleet")<Fleet, FleetService>() {
  /** A fleet of this process alone. Its name is `instance`, or the host's name, with a random suffix. */
  static readonly layerLocal = (options?: {
    readonly instance?: string | undefined
  }): Layer.Layer<Fleet, never, TransactionService> =>
    Layer.effect(Fleet, Effect.map(makeMember(options?.instance), alone))

  /** This process's name. */
  static readonly instance: Effect.Effect<string, never, Fleet> = Effect.map(this, (fleet) => fleet.instance)

  /** Running and stopping calls, oldest first. */
  static readonly list = (filter?: Filter, options?: ListOptions): Effect.Effect<Answers<Listing>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.list(filter, options))

  /** Each instance's counts. */
  static readonly stats: Effect.Effect<Answers<Stats>, FleetError, Fleet> = Effect.flatMap(this, (fleet) => fleet.stats)

  /** Each instance's last 100 timeouts and cancellations. */
  static readonly recent: Effect.Effect<Answers<ReadonlyArray<Summary>>, FleetError, Fleet> = Effect.flatMap(
    this,
    (fleet) => fleet.recent
  )

  /** Cancels one call of one instance. */
  static readonly cancel = (
    instance: string,
    id: number,
    options?: CancelOptions
  ): Effect.Effect<boolean, FleetError, Fleet> => Effect.flatMap(Fleet, (fleet) => fleet.cancel(instance, id, options))

  /** Cancels the matching calls of every instance. */
  static readonly cancelWhere = (
    filter: Filter,
    options?: CancelOptions
  ): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelWhere(filter, options))

  /** Cancels every call of every instance. */
  static readonly cancelAll = (options?: CancelOptions): Effect.Effect<Answers<number>, FleetError, Fleet> =>
    Effect.flatMap(Fleet, (fleet) => fleet.cancelAll(options))
}
