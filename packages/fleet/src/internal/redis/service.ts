/**
 * Turns each operation of `Fleet` into a question. Arguments are checked here, so that a bad one is the caller's
 * defect and not a warning in the log of every member.
 */
import { type CancelOptions, Durations, Filter, Limit } from "@effect-inflight/core"
import { type Codec, illegal, shorten } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type Answers, Group, Listing, Stats, Summary } from "../../Answers.js"
import { FleetError } from "../../FleetError.js"
import type { FleetService } from "../../FleetService.js"
import { TimingSummary } from "../../Timings.js"
import { sumLimits } from "../limits.js"
import { checkInstance, checkListLimit, checkString, type Member } from "../member.js"
import { FILTER_BYTES, jsonBytes, KiB, LIMIT_BYTES } from "../sizes.js"
import { sumTimings } from "../timings.js"
import { countOmitted, keepLatest } from "./compatibility.js"
import { whyNotSendable } from "./details.js"
import type { LimitChanges } from "./limitSharing.js"
import * as Protocol from "./protocol.js"

export type Ask = <A>(
  request: Protocol.Request,
  value: Codec<A>,
  only?: string
) => Effect.Effect<Answers<A>, FleetError>

const Summaries = Schema.Array(Summary)
const Groups = Schema.Array(Group)
const TimingSummaries = Schema.Array(TimingSummary)
const Found = Schema.NullOr(Summary)

/** No call has this id, so a question about it only has core check the other arguments. */
const NO_CALL = 0

/** JSON has no infinity. */
const finite = (value: number): number => Math.min(value, Number.MAX_SAFE_INTEGER)

const checkSize = (name: string, value: unknown, bytes: number = FILTER_BYTES): Effect.Effect<void> =>
  value === undefined || jsonBytes(value) <= bytes
    ? Effect.void
    : Effect.die(illegal(`${name} is over the limit of ${bytes / KiB} KiB of JSON`))

const sendableFilter = (filter: Filter): Effect.Effect<Protocol.Filter> =>
  Effect.gen(function* () {
    yield* Filter.validate(filter)
    const age = filter.olderThan === undefined ? undefined : yield* Durations.validate("olderThan", filter.olderThan)
    // By name, because a spread would drop a condition that is a getter, and so widen a cancel. The type names them all.
    const sendable: { readonly [Key in keyof Required<Filter>]: Protocol.Filter[Key] } = {
      description: filter.description,
      labels: filter.labels,
      parentId: filter.parentId,
      olderThan: age && finite(Duration.toMillis(age)),
      id: filter.id,
      operation: filter.operation,
      traceId: filter.traceId,
      ignoreCase: filter.description && filter.ignoreCase ? true : undefined
    }
    yield* checkSize("filter", sendable)
    return sendable
  })

const hasConditions = (filter: Protocol.Filter): boolean =>
  Object.values({
    ...filter,
    description: filter.description || undefined,
    labels: Object.keys(filter.labels ?? {})[0]
  }).some((value) => value !== undefined)

/** A copy as plain JSON, read by name for the same reason as a filter. */
const sendableLimit = ({ filter, max, name, per }: Limit): Effect.Effect<Limit> => {
  const { description, ignoreCase, labels, operation } = filter ?? {}
  const sendable = {
    name,
    max,
    filter: filter && { labels, operation, description, ignoreCase },
    per: typeof per === "object" ? { label: per.label } : per
  }
  return Effect.map(checkSize("limit", sendable, LIMIT_BYTES), () => JSON.parse(JSON.stringify(sendable)) as Limit)
}

const sendableListLimit = (limit: number | undefined): Effect.Effect<number | undefined> =>
  Effect.map(checkListLimit(limit), () => limit && finite(limit))

const sendableOptions = (member: Member, options: CancelOptions = {}): Effect.Effect<CancelOptions, FleetError> =>
  Effect.flatMap(member.cancel(NO_CALL, options), () => {
    const { details, reason } = options
    const why = details === undefined ? undefined : whyNotSendable(details)
    if (why === undefined) return Effect.succeed({ details, reason })
    return Effect.fail(new FleetError({ reason: "InvalidDetails", message: `Nothing was cancelled: ${why}` }))
  })

export const toService = (member: Member, askAnyone: Ask, limitChanges: LimitChanges): FleetService => {
  const ask: Ask = (request, value, only) =>
    Effect.gen(function* () {
      if (only !== undefined || request.op === "get") yield* checkInstance(only)
      yield* checkSize("instance", only)
      return yield* askAnyone(request, value, only)
    })

  return {
    instance: member.instance,
    list: (filter = {}, options) =>
      Effect.gen(function* () {
        const limit = yield* sendableListLimit(options?.limit)
        const descendants = options?.descendants ? true : undefined
        const request = { op: "list", filter: yield* sendableFilter(filter), limit, descendants } as const
        return countOmitted(yield* ask(request, Listing, options?.instance), limit)
      }),
    groups: (by, filter = {}, options) =>
      Effect.gen(function* () {
        yield* member.groups(by, { id: NO_CALL })
        const sendable = by === "operation" ? by : { label: by.label }
        yield* checkSize("by", sendable)
        return yield* ask(
          { op: "groups", by: sendable, filter: yield* sendableFilter(filter) },
          Groups,
          options?.instance
        )
      }),
    get: (instance, id) => ask({ op: "get", id: Number.isSafeInteger(id) ? id : NO_CALL }, Found, instance),
    stats: ask({ op: "stats" }, Stats),
    statsOf: (instance) => Effect.andThen(checkInstance(instance), ask({ op: "stats" }, Stats, instance)),
    recent: ask({ op: "recent" }, Summaries),
    latest: (options) =>
      Effect.gen(function* () {
        const limit = yield* sendableListLimit(options?.limit)
        const filter = yield* sendableFilter(options?.filter === undefined ? {} : options.filter)
        // Without conditions it is a question that every release can answer.
        const request = hasConditions(filter) ? { op: "recentWhere" as const, filter } : { op: "recent" as const }
        return keepLatest(yield* ask({ ...request, limit }, Summaries, options?.instance), limit)
      }),
    timings: (window, options) =>
      Effect.gen(function* () {
        yield* member.timings(window)
        return sumTimings(yield* ask({ op: "timings", window }, TimingSummaries, options?.instance))
      }),
    cancel: (instance, id, options) =>
      Effect.gen(function* () {
        const request = { op: "cancel", instance, id, ...(yield* sendableOptions(member, options)) } as const
        if (!Number.isSafeInteger(id) || typeof instance !== "string") return false
        const { answers, incomplete, unreachable } = yield* ask(request, Schema.Boolean, instance)
        if (answers[0] !== undefined) return answers[0].value
        if (unreachable.length === 0 && !incomplete) return false
        const message = `The instance ${JSON.stringify(shorten(instance, 300))} did not answer`
        return yield* Effect.fail(new FleetError({ reason: "Unreachable", message }))
      }),
    cancelWhere: (filter, options) =>
      Effect.gen(function* () {
        yield* Filter.validateForCancel(filter)
        const checked = { filter: yield* sendableFilter(filter), ...(yield* sendableOptions(member, options)) }
        return yield* ask({ op: "cancelWhere", ...checked }, Schema.Int, options?.instance)
      }),
    cancelAll: (options) =>
      Effect.flatMap(sendableOptions(member, options), (checked) =>
        ask({ op: "cancelAll", ...checked }, Schema.Int, options?.instance)
      ),
    limits: Effect.map(ask({ op: "limits" }, Protocol.OwnLimits), sumLimits),
    limitsOf: (instance) =>
      Effect.andThen(
        checkInstance(instance),
        Effect.map(ask({ op: "limits" }, Protocol.OwnLimits, instance), sumLimits)
      ),
    addLimit: (limit, duration) =>
      Effect.gen(function* () {
        const valid = yield* Durations.validate("duration", duration)
        yield* Limit.validate(limit, valid)
        return yield* limitChanges.add(yield* sendableLimit(limit), Duration.toMillis(valid))
      }),
    removeLimit: (id) =>
      Effect.gen(function* () {
        yield* checkString("id", id)
        yield* checkSize("id", id)
        return yield* limitChanges.remove(id)
      })
  }
}
