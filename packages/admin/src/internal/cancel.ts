import type { Answers, FleetError, FleetService } from "@effect-inflight/fleet"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { CancelRequest } from "../CancelRequest.js"

interface Result {
  readonly cancelled: number
  readonly unreachable: ReadonlyArray<string>
}

const addUp = ({ answers, unreachable }: Answers<number>): Result => ({
  cancelled: answers.reduce((sum, { value }) => sum + value, 0),
  unreachable
})

const send = (fleet: FleetService, request: CancelRequest): Effect.Effect<Result, FleetError> => {
  const options = { details: request.details }
  if ("all" in request) return Effect.map(fleet.cancelAll(options), addUp)
  if ("filter" in request) return Effect.map(fleet.cancelWhere(request.filter, options), addUp)
  const one = fleet.cancel(request.instance, request.id, options)
  return Effect.map(one, (hit) => ({ cancelled: Number(hit), unreachable: [] }))
}

// As JSON, so that a line break in a filter cannot forge a log line.
const toText = Schema.encodeSync(Schema.parseJson(CancelRequest))

/** Cancels and logs it, also when the operator hangs up in between. `details` stay out of the log. */
export const cancel = (fleet: FleetService, request: CancelRequest): Effect.Effect<Result, FleetError> => {
  const target = toText({ ...request, details: undefined })
  return send(fleet, request).pipe(
    Effect.tapBoth({
      onSuccess: ({ cancelled, unreachable }) =>
        Effect.logInfo(
          `Admin cancelled ${cancelled} call(s) with ${target}` +
            (unreachable.length === 0 ? "" : `; no answer from ${JSON.stringify(unreachable)}`)
        ),
      onFailure: (error) => Effect.logWarning(`Admin could not cancel with ${target}. ${error.message}`)
    }),
    Effect.uninterruptible
  )
}
