/**
 * Turns each operation of `Fleet` into a question. Arguments are checked here, so that a bad one is the caller's
 * defect and not a warning in the log of every member.
 */
import { type CancelOptions, Filter, type Service } from "@effect-inflight/core"
import * as Cause from "effect/Cause"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { type Answers, Listing, Stats, Summary } from "../../Answers.js"
import { FleetError } from "../../FleetError.js"
import type { FleetService } from "../../FleetService.js"
import { whyNotJson } from "../json.js"
import type { Member } from "../member.js"
import type * as Protocol from "./protocol.js"

type Ask = <A>(
  request: Protocol.Request,
  value: Schema.Schema<A>,
  only?: string
) => Effect.Effect<Answers<A>, FleetError>

const Summaries = Schema.Array(Summary)

/** JSON has no infinity. */
const finite = (value: number): number => Math.min(value, Number.MAX_SAFE_INTEGER)

// By name, because a spread would drop a condition that is a getter, and so widen a cancel.
const toWire = ({ description, labels, olderThan, parentId }: Filter): Protocol.Filter => ({
  description,
  labels,
  parentId,
  olderThan: olderThan === undefined ? undefined : finite(Duration.toMillis(olderThan))
})

/** No call has this id, so cancelling it only checks the options. */
const NOBODY = 0

const checkOptions = (
  member: Pick<Service, "cancel">,
  options: CancelOptions = {}
): Effect.Effect<CancelOptions, FleetError> =>
  Effect.flatMap(member.cancel(NOBODY, options), () => {
    const { details, reason } = options
    const why = details === undefined ? undefined : whyNotJson(details, "details")
    if (why === undefined) return Effect.succeed({ details, reason })
    return new FleetError({
      reason: "InvalidDetails",
      message: `Nothing was cancelled: ${why}, which JSON cannot carry`
    })
  })

export const toService = (member: Member, ask: Ask): FleetService => ({
  instance: member.instance,
  list: (filter = {}, options) =>
    Effect.gen(function* () {
      const limit = options?.limit
      yield* Filter.validate(filter)
      if (limit !== undefined && limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
        throw new Cause.IllegalArgumentException(`limit is ${limit}, but must be a whole number, 0 or more`)
      }
      return yield* ask({ op: "list", filter: toWire(filter), limit: limit && finite(limit) }, Listing)
    }),
  stats: ask({ op: "stats" }, Stats),
  recent: ask({ op: "recent" }, Summaries),
  cancel: (instance, id, options) =>
    Effect.gen(function* () {
      const checked = yield* checkOptions(member, options)
      if (!Number.isSafeInteger(id)) return false
      const { answers, unreachable } = yield* ask({ op: "cancel", instance, id, ...checked }, Schema.Boolean, instance)
      if (unreachable.length === 0) return answers[0]?.value ?? false
      return yield* new FleetError({
        reason: "Unreachable",
        message: `The instance ${JSON.stringify(instance)} did not answer`
      })
    }),
  cancelWhere: (filter, options) =>
    Effect.zipRight(Filter.validateForCancel(filter), checkOptions(member, options)).pipe(
      Effect.flatMap((checked) => ask({ op: "cancelWhere", filter: toWire(filter), ...checked }, Schema.Int))
    ),
  cancelAll: (options) =>
    Effect.flatMap(checkOptions(member, options), (checked) => ask({ op: "cancelAll", ...checked }, Schema.Int))
})
