import { Filter } from "@effect-inflight/core"
import type { Semaphore } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import type { FleetError } from "../../FleetError.js"
import { ANSWER_BYTES } from "../sizes.js"
import type { Member } from "../member.js"
import { fitting, type Reply, whole } from "../reply.js"
import type { Link } from "./connection.js"
import type { Ledger } from "./ledger.js"
import { type Answer, hasLargeAnswer, isUnderstood, type Question, type Request, VERSION } from "./protocol.js"
import { type Heartbeat, redisTime } from "./roster.js"

/** A cancel that took no longer than this to arrive, in milliseconds, applies to the calls that run now. */
const LATE_AFTER = 100

type Cancel = Extract<Request, { readonly op: `cancel${string}` }>

type LimitChange = Extract<Request, { readonly op: "mergeLedger" | "removeLimit" }>

const isCancel = (request: Request): request is Cancel => request.op.startsWith("cancel")

const isLimitChange = (request: Request): request is LimitChange =>
  request.op === "mergeLedger" || request.op === "removeLimit"

export interface Answerer {
  readonly member: Member
  readonly ledger: Ledger
  readonly heartbeat: Heartbeat
  /** Large answers are made and sent one at a time, so that cancels, heartbeats and the program run between them. */
  readonly largeAnswerLock: Semaphore
}

// The message is not quoted: it may hold anything.
export const logIgnored: Effect.Effect<void> = Effect.logWarning(
  "RedisFleet ignored a message that is malformed, or of a version that it does not know"
)

const read = (
  { ledger, member }: Answerer,
  request: Exclude<Request, Cancel | LimitChange>,
  bytes: number
): Effect.Effect<Reply<unknown>> => {
  switch (request.op) {
    case "list":
      return member.list(request.filter, request, bytes)
    case "groups":
      return member.groups(request.by, request.filter, bytes)
    case "get":
      return Effect.map(member.get(request.id), whole)
    case "stats":
      return Effect.map(member.stats, whole)
    case "recent":
      return member.recent(undefined, request.limit, bytes)
    case "recentWhere":
      return member.recent(request.filter, request.limit, bytes)
    case "timings":
      return member.timings(request.window, bytes)
    case "limits":
      return member.limits.list(bytes)
    case "ledger":
      return Effect.sync(() => fitting(ledger.entries(), (entry) => entry, bytes))
  }
}

const changeLimits = (ledger: Ledger, request: LimitChange): Effect.Effect<Reply<boolean>> =>
  Effect.map(request.op === "mergeLedger" ? ledger.merge(request.entries) : ledger.remove(request.id), whole)

/** `age` is how long ago the cancel was sent. A late one spares the calls that have started since. */
const cancel = (member: Member, request: Cancel, age: number): Effect.Effect<number | boolean> => {
  const options = { reason: request.reason, details: request.details }
  const late = age > LATE_AFTER
  switch (request.op) {
    case "cancel":
      return request.instance === member.instance ? member.cancel(request.id, options) : Effect.succeed(false)
    case "cancelAll":
      return late ? member.cancelWhere({ olderThan: age }, options) : member.cancelAll(options)
    case "cancelWhere": {
      const { filter } = request
      const narrowed = late ? { ...filter, olderThan: (filter.olderThan ?? 0) + age } : filter
      return Effect.andThen(Filter.validateForCancel(filter), member.cancelWhere(narrowed, options))
    }
  }
}

/** The reply to a request that a member puts to itself. */
export const ownReply = (answerer: Answerer, request: Request): Effect.Effect<Reply<unknown>> => {
  if (isCancel(request)) return Effect.map(cancel(answerer.member, request, 0), whole)
  return isLimitChange(request) ? changeLimits(answerer.ledger, request) : read(answerer, request, ANSWER_BYTES)
}

/** Does what a question asks, and sends the answer to the asker's inbox. */
export const answer = (answerer: Answerer, link: Link, question: Question): Effect.Effect<void, FleetError> =>
  Effect.gen(function* () {
    const { heartbeat, largeAnswerLock, ledger, member } = answerer
    const preferred = isUnderstood(question.prefer)
    const request = preferred ? question.prefer : question.request
    if (!isUnderstood(request)) return yield* logIgnored

    const send = (reply: Reply<unknown>): Effect.Effect<void, FleetError> => {
      const header = { v: VERSION, type: "answer", id: question.id, from: member.instance } as const
      const message: Answer = { ...header, ...reply, ...(preferred && { preferred }) }
      return link.send("PUBLISH", link.names.inbox(question.from), JSON.stringify(message))
    }

    // A limit has its own end, so a change is right however late it arrives.
    if (isLimitChange(request)) return yield* Effect.flatMap(changeLimits(ledger, request), send)

    if (!isCancel(request)) {
      // A member that wakes to a backlog of questions would flood their askers with answers that nobody awaits.
      const reply = Effect.suspend(() =>
        heartbeat.now > question.expiresAt
          ? Effect.void
          : Effect.flatMap(read(answerer, request, Math.min(question.room ?? Infinity, ANSWER_BYTES)), send)
      )
      return yield* hasLargeAnswer(request) ? largeAnswerLock.withPermits(1)(reply) : reply
    }

    // The question may have waited in a buffer while this process, or Redis, was frozen. The round trip counts because
    // a freeze can also fall between Redis telling the time and this process hearing it.
    const asked = performance.now()
    const time = yield* redisTime(link)
    const roundTrip = performance.now() - asked
    if (time + roundTrip >= question.expiresAt)
      return yield* Effect.logWarning(`RedisFleet ignored a ${request.op} that arrived too late`)
    // The cancel is at least as old as either figure. Any doubt goes to it: it must reach every call from before it.
    const age = Math.max(time - question.sentAt, roundTrip)
    yield* send(whole(yield* cancel(member, request, age)))
  })
