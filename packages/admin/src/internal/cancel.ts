import type { Answers, FleetError, FleetService } from "@effect-inflight/fleet"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { CancelRequest, type CancelResult, narrows } from "../CancelRequest.js"
import { forLog, noting, orUnavailable, whoAndWhy, withGaps } from "./audit.js"
import type { Refusal } from "./Refusal.js"
import type { Access } from "./tokens.js"

type Result = typeof CancelResult.Type

const addUp = ({ answers, ...absent }: Answers<number>, instance?: string): Result => {
  const nobody = answers.length + absent.unreachable.length === 0 && !absent.outdated && !absent.incomplete
  return {
    cancelled: answers.reduce((sum, { value }) => sum + value, 0),
    ...absent,
    ...(nobody &&
      instance !== undefined && {
        message: `No instance is named ${JSON.stringify(instance)}. A restarted one has a new name.`
      })
  }
}

const cancelOne = (
  fleet: FleetService,
  { details, id, instance }: Extract<CancelRequest, { id: number }>
): Effect.Effect<Result, FleetError> =>
  Effect.gen(function* () {
    if (yield* fleet.cancel(instance, id, { details })) return { cancelled: 1, unreachable: [] }
    // A miss does not tell a call that has ended from an instance that is unknown.
    const { answers, ...absent } = yield* fleet.list({}, { instance, limit: 0 })
    return addUp({ answers: answers.map(() => ({ instance, value: 0 })), ...absent }, instance)
  })

export const send = (fleet: FleetService, request: CancelRequest): Effect.Effect<Result, FleetError> => {
  const { details } = request
  if ("all" in request) return Effect.map(fleet.cancelAll({ details }), (answers) => addUp(answers))
  if (!("filter" in request)) return cancelOne(fleet, request)
  const { instance, ...filter } = request.filter
  const options = { details, instance }
  const sent = narrows(filter) ? fleet.cancelWhere(filter, options) : fleet.cancelAll(options)
  return Effect.map(sent, (answers) => addUp(answers, instance))
}

const LONGEST_DESCRIPTION = 2000

/** A cancelled call is among the recent ones, so the cancel need not wait for this question. */
const descriptionOf = (fleet: FleetService, request: CancelRequest): Effect.Effect<string | undefined> => {
  const call = "all" in request ? undefined : "filter" in request ? request.filter : request
  if (call?.instance === undefined || call.id === undefined) return Effect.succeed(undefined)
  return Effect.match(fleet.get(call.instance, call.id), {
    onSuccess: ({ answers }) => answers[0]?.value?.description?.slice(0, LONGEST_DESCRIPTION),
    onFailure: () => undefined
  })
}

/** Cancels and logs it, also when the operator hangs up in between. `details` stay out of the log. */
export const cancel = (fleet: FleetService, request: CancelRequest, access: Access): Effect.Effect<Result, Refusal> => {
  const target = Schema.encodeSync(CancelRequest)({ ...request, details: undefined, comment: undefined })
  const facts = {
    ...whoAndWhy(access, request.comment),
    filter: forLog((target as { filter?: object }).filter ?? target)
  }
  const logDone = (result: Result): Effect.Effect<void> =>
    Effect.flatMap(result.cancelled > 0 ? descriptionOf(fleet, request) : Effect.succeed(undefined), (description) =>
      Effect.logInfo(withGaps(`Admin cancelled ${result.cancelled} call(s) with ${forLog(target)}`, result)).pipe(
        noting({ ...facts, count: result.cancelled, description })
      )
    )
  return send(fleet, request).pipe(
    Effect.tap(logDone),
    orUnavailable(`cancel with ${forLog(target)}`, facts),
    Effect.uninterruptible
  )
}
