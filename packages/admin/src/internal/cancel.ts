import type { Answers, FleetError, FleetService } from "@effect-inflight/fleet"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { CancelRequest, type CancelResult, narrows } from "../CancelRequest.js"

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

const send = (fleet: FleetService, request: CancelRequest): Effect.Effect<Result, FleetError> => {
  const { details } = request
  if ("all" in request) return Effect.map(fleet.cancelAll({ details }), (answers) => addUp(answers))
  if (!("filter" in request)) return cancelOne(fleet, request)
  const { instance, ...filter } = request.filter
  const options = { details, instance }
  const sent = narrows(filter) ? fleet.cancelWhere(filter, options) : fleet.cancelAll(options)
  return Effect.map(sent, (answers) => addUp(answers, instance))
}

/** JSON with no raw control character, so that a filter can neither forge a log line nor reorder one. */
const forLog = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

const describe = ({ cancelled, incomplete, outdated, unreachable }: Result, target: string): string =>
  [
    `Admin cancelled ${cancelled} call(s) with ${target}`,
    ...(unreachable.length > 0 ? [`no answer from ${forLog(unreachable)}`] : []),
    ...(outdated ? [`not sent to the outdated ${forLog(outdated)}`] : []),
    ...(incomplete ? ["there may be further instances"] : [])
  ].join("; ")

/** Cancels and logs it, also when the operator hangs up in between. `details` stay out of the log. */
export const cancel = (fleet: FleetService, request: CancelRequest): Effect.Effect<Result, FleetError> => {
  const target = forLog(Schema.encodeSync(CancelRequest)({ ...request, details: undefined }))
  return send(fleet, request).pipe(
    Effect.tap((result) => Effect.logInfo(describe(result, target))),
    Effect.tapError((error) => Effect.logWarning(`Admin could not cancel with ${target}. ${error.message}`)),
    Effect.uninterruptible
  )
}
