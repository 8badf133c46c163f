/**
 * This process's own answers. Every implementation of `Fleet` has one member, and differs in whom else it asks.
 */
import {
  type Filter,
  type GroupBy,
  type ListOptions,
  type RecentCall,
  type Service,
  type TimingWindow,
  type Transaction,
  TransactionService
} from "@effect-inflight/core"
import { illegal } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import { randomBytes } from "node:crypto"
import { hostname } from "node:os"
import type { Group, Listing, Summary } from "../Answers.js"
import type { TimingSummary } from "../Timings.js"
import { latest } from "./latest.js"
import { makeMemberLimits, type MemberLimits } from "./limits.js"
import { partial, type Reply, takeFitting } from "./reply.js"
import { ANSWER_BYTES, IN_DETAIL, MAX_GROUPS } from "./sizes.js"
import { type Entry, summarize, summarizeGroup } from "./summary.js"
import { fitTimings } from "./timings.js"

const DEFAULT_LIMIT = 500

/** A longer list is read in growing steps, so that a huge `limit` costs little more than the calls that fit. */
const FIRST_STEP = 1000

/** `bytes` is the room that the answer has. */
export interface Member extends Pick<Service, "stats" | "cancel" | "cancelWhere" | "cancelAll"> {
  readonly instance: string
  readonly list: (filter?: Filter, options?: ListOptions, bytes?: number) => Effect.Effect<Reply<Listing>>
  readonly groups: (by: GroupBy, filter?: Filter, bytes?: number) => Effect.Effect<Reply<ReadonlyArray<Group>>>
  readonly get: (id: number) => Effect.Effect<Summary | null>
  readonly recent: (filter?: Filter, limit?: number, bytes?: number) => Effect.Effect<Reply<ReadonlyArray<Summary>>>
  readonly timings: (window: TimingWindow, bytes?: number) => Effect.Effect<Reply<ReadonlyArray<TimingSummary>>>
  readonly limits: MemberLimits
}

export const checkListLimit = (limit: number | undefined): Effect.Effect<void> =>
  limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit >= 0)
    ? Effect.void
    : Effect.die(illegal(`limit is ${limit}, but must be a whole number, 0 or more`))

export const checkString = (name: string, value: unknown): Effect.Effect<void> =>
  typeof value === "string"
    ? Effect.void
    : Effect.die(illegal(`${name} is ${value === null ? "null" : typeof value}, but must be a string`))

/** Only `undefined` may stand for every instance: a cancel must not grow wider through a mistake. */
export const checkInstance = (instance: unknown): Effect.Effect<void> => checkString("instance", instance)

const running = (transaction: Transaction): Entry => ({ transaction, state: "running" })

const stopping = (transaction: Transaction): Entry => ({ transaction, state: "stopping" })

const settled = ({ _tag, ...call }: RecentCall): Entry => ({
  ...call,
  state: _tag === "TimedOut" ? "timedOut" : "cancelled"
})

/** Oldest first. A call that settles between two readings is in both, and the later entry wins. */
const merge = (entries: ReadonlyArray<Entry>): Array<Entry> =>
  [...new Map(entries.map((entry) => [entry.transaction.id, entry])).values()].sort(
    (a, b) => a.transaction.id - b.transaction.id
  )

const oldest = (service: Service, filter: Filter | undefined, limit: number): Effect.Effect<Array<Entry>> =>
  Effect.zipWith(service.list(filter, { limit }), service.listStopping(filter, { limit }), (first, second) =>
    merge([...first.map(running), ...second.map(stopping)]).slice(0, limit)
  )

const list =
  (service: Service): Member["list"] =>
  (filter, { descendants = false, limit = DEFAULT_LIMIT } = {}, bytes = ANSWER_BYTES) => {
    const upTo = (step: number): Effect.Effect<Reply<Listing>> =>
      Effect.gen(function* () {
        const matches = yield* oldest(service, filter, Math.min(step, limit))
        const parents = matches.filter(({ state }) => state === "running").length
        const families = descendants ? yield* service.list(filter, { limit: parents, descendants }) : []
        const entries = merge([...families.map(running), ...matches])
        const transactions = takeFitting(entries, summarize, bytes)

        const counts = yield* service.count(filter)
        const total = Math.max(counts.running + counts.stopping, matches.length)
        const unread = matches.length === step ? Math.min(total, limit) - step : 0
        const unsent = entries.length - transactions.length
        const listing = { total, ...(counts.stopping > 0 && { stopping: counts.stopping }), transactions }
        return unread > 0 && unsent === 0 ? yield* upTo(step * 4) : partial(listing, unread + unsent)
      })
    return Effect.andThen(checkListLimit(limit), upTo(FIRST_STEP))
  }

const groups =
  (service: Service): Member["groups"] =>
  (by, filter, bytes = ANSWER_BYTES) =>
    Effect.map(service.largestGroups(by, MAX_GROUPS, filter), ({ groups: largest, omitted }) => {
      const sent = takeFitting(largest, summarizeGroup, bytes)
      return partial(sent, omitted + largest.length - sent.length)
    })

const get =
  (service: Service): Member["get"] =>
  (id) =>
    Effect.gen(function* () {
      if (!Number.isSafeInteger(id)) return null
      const [live] = yield* oldest(service, { id }, 1)
      const entry = live ?? (yield* service.recent).map(settled).find(({ transaction }) => transaction.id === id)
      return entry === undefined ? null : summarize(entry, IN_DETAIL)
    })

const recent =
  (service: Service): Member["recent"] =>
  (filter = {}, limit, bytes = ANSWER_BYTES) =>
    Effect.gen(function* () {
      yield* checkListLimit(limit)
      const summaries = (yield* service.recentWhere(filter)).map((call) => summarize(settled(call)))
      return latest(summaries, limit, bytes)
    })

export const makeMember = (name: string | undefined): Effect.Effect<Member, never, TransactionService> =>
  Effect.map(TransactionService, (service) => {
    const instance = `${name || hostname()}-${randomBytes(4).toString("hex")}`
    return {
      instance,
      list: list(service),
      groups: groups(service),
      get: get(service),
      recent: recent(service),
      timings: (window, bytes = ANSWER_BYTES) => Effect.map(service.timings(window), (rows) => fitTimings(rows, bytes)),
      limits: makeMemberLimits(service, instance),
      stats: Effect.zipWith(service.stats, service.isDraining, (stats, draining) =>
        draining ? { ...stats, draining } : stats
      ),
      cancel: service.cancel,
      cancelWhere: service.cancelWhere,
      cancelAll: service.cancelAll
    }
  })
