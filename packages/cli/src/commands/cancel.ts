import * as Command from "effect/cli/Command"
import * as Effect from "effect/Effect"
import {
  answers,
  callsOf,
  CancelResult,
  conditionsOf,
  cut,
  duration,
  type Filter,
  isPartial,
  noFilter,
  plural,
  toCancelFilter,
  whyNotCancellable
} from "../admin.js"
import { askFleet, type Backend, queryOf } from "../Backend.js"
import { failed, type Failure, usage } from "../Failure.js"
import { describeFilter, filterFlags, readFilter } from "../input/filter.js"
import { callArgument, instanceArgument, orAbsent, switchFlag } from "../input/flags.js"
import type { Report } from "../output/report.js"
import { acting, actingFlags, countMatches, details, type Plan } from "./acting.js"

const send = (backend: Backend, body: object): Effect.Effect<Report, Failure> =>
  Effect.flatMap(backend.change(CancelResult, "POST", "cancel", { ...body, details }), (result) =>
    result.message === undefined
      ? Effect.succeed({
          data: { cancelled: result.cancelled },
          body: [`Cancelled ${plural(result.cancelled, "call")}.`],
          gaps: result
        })
      : Effect.fail(failed(result.message))
  )

const planOne = (backend: Backend, instance: string, id: number, comment?: string): Effect.Effect<Plan, Failure> =>
  Effect.gen(function* () {
    const query = queryOf({ ...noFilter, instance, id: String(id) })
    const listing = yield* askFleet(backend, answers.transactions, "transactions", query)
    const call = callsOf(listing)[0]?.call
    if (call?.state === "stopping") return yield* failed(`Call ${id} on ${instance} is stopping already`)
    if (call === undefined && !isPartial(listing)) return yield* failed(`${instance} has no running call ${id}`)
    const about = call ? ` (${cut(call.description ?? "no description", 120)}, ${duration(call.elapsed)} old)` : ""
    return {
      deed: `cancel 1 call, ${id} on ${instance}${about}, and its children, at ${backend.url}`,
      data: { matching: 1 },
      gaps: listing,
      carryOut: send(backend, { instance, id, comment })
    }
  })

/** The filter is empty only for `--all`. */
const planMany = (backend: Backend, filter: Filter, all: boolean, comment?: string): Effect.Effect<Plan, Failure> =>
  Effect.map(countMatches(backend, filter), ({ calls, gaps, running }) => ({
    deed: all
      ? `cancel everything, now ${calls}, at ${backend.url}`
      : `cancel ${calls}${describeFilter(filter)}, and their children, at ${backend.url}`,
    data: { matching: running },
    gaps,
    carryOut: send(backend, { ...(all ? { all } : { filter: toCancelFilter(filter) }), comment })
  }))

export const cancel = Command.make(
  "cancel",
  {
    instance: orAbsent(instanceArgument),
    id: orAbsent(callArgument),
    filter: filterFlags,
    all: switchFlag("all", "Every call of every instance"),
    ...actingFlags
  },
  acting((backend, { all, comment, id, instance, ...flags }) =>
    Effect.gen(function* () {
      const filter = yield* readFilter(flags.filter)
      const forms = [instance !== undefined, conditionsOf(filter).length > 0, all].filter((given) => given)
      if (forms.length !== 1) return yield* usage("Give exactly one of: INSTANCE ID, a filter, or --all")
      if (instance !== undefined) {
        if (id === undefined) return yield* usage("Give both INSTANCE and ID: each instance counts its ids from 1")
        return yield* planOne(backend, instance, id, comment)
      }
      // The flags leave only one way for a filter to be too wide.
      if (!all && whyNotCancellable(filter))
        return yield* usage("Every call is older than that. Give a longer age, or --all")
      return yield* planMany(backend, filter, all, comment)
    })
  )
).pipe(
  Command.withDescription("Cancels one call, those that match a filter, or all"),
  Command.withExamples([
    { command: "inflight cancel api-3f9c01ab 42" },
    { command: "inflight cancel --label tenant=acme --older-than 30s --dry-run" },
    { command: 'inflight cancel --operation "GET prices.internal" --comment "ticket 4711" --yes' }
  ])
)
