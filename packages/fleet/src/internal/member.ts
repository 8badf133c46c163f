/**
 * This process's own answers. Every implementation of `Fleet` has one member, and differs in whom else it asks.
 */
import {
  type Filter,
  type ListOptions,
  type RecentCall,
  type Service,
  type Transaction,
  TransactionService
} from "@effect-inflight/core"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { randomBytes } from "node:crypto"
import { hostname } from "node:os"
import type { Listing, Summary } from "../Answers.js"

const DEFAULT_LIMIT = 500

export interface Member extends Pick<Service, "stats" | "cancel" | "cancelWhere" | "cancelAll"> {
  readonly instance: string
  readonly list: (filter?: Filter, options?: ListOptions) => Effect.Effect<Listing>
  readonly recent: Effect.Effect<ReadonlyArray<Summary>>
}

const millis = (duration: Duration.Duration): number => Math.round(Duration.toMillis(duration))

const summarize = (call: Transaction, state: Summary["state"], reason?: string): Summary => ({
  id: call.id,
  ...(call.parentId !== undefined && { parentId: call.parentId }),
  ...(call.description !== undefined && { description: call.description }),
  labels: call.labels,
  startedAt: DateTime.formatIso(call.startedAt),
  elapsed: millis(call.elapsed),
  remaining: Duration.isFinite(call.remaining) ? millis(call.remaining) : null,
  state,
  ...(reason !== undefined && { reason })
})

const list = (service: Service, filter: Filter | undefined, limit: number): Effect.Effect<Listing> =>
  Effect.gen(function* () {
    const running = yield* service.list(filter, { limit })
    const stopping = yield* service.listStopping(filter, { limit })
    const counts = yield* service.count(filter)
    // A call that settles between the two lists is in both. The later word wins.
    const byId = new Map([
      ...running.map((call) => [call.id, summarize(call, "running")] as const),
      ...stopping.map((call) => [call.id, summarize(call, "stopping")] as const)
    ])
    const transactions = [...byId.values()].sort((a, b) => a.id - b.id).slice(0, limit)
    return { total: Math.max(counts.running + counts.stopping, transactions.length), transactions }
  })

const summarizeRecent = ({ _tag, reason, transaction }: RecentCall): Summary =>
  summarize(transaction, _tag === "TimedOut" ? "timedOut" : "cancelled", reason)

export const makeMember = (name: string | undefined): Effect.Effect<Member, never, TransactionService> =>
  Effect.map(TransactionService, (service) => ({
    instance: `${name || hostname()}-${randomBytes(4).toString("hex")}`,
    list: (filter, options) => list(service, filter, options?.limit ?? DEFAULT_LIMIT),
    recent: Effect.map(service.recent, (calls) => calls.map(summarizeRecent)),
    stats: service.stats,
    cancel: service.cancel,
    cancelWhere: service.cancelWhere,
    cancelAll: service.cancelAll
  }))
