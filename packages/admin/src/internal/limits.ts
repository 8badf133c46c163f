/**
 * Changes the fleet's limits and logs it, also when the operator hangs up in between.
 */
import type { FleetService, Gaps, LimitAdded, LimitRemoved, LimitSummary } from "@effect-inflight/fleet"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { LimitRequest, LimitResult } from "../LimitRequest.js"
import { forLog, noting, orUnavailable, whoAndWhy, withGaps } from "./audit.js"
import { send } from "./cancel.js"
import { writeBy } from "./fields.js"
import { catchDefect, isIllegalArgument } from "./host.js"
import { badRequest, type Refusal } from "./Refusal.js"
import type { Access } from "./tokens.js"

type Result = typeof LimitResult.Type

/** Core holds the rules for a limit, and names the field that breaks one. Here that is the client's fault. */
const refusingBadLimit = <A>(add: Effect.Effect<A, Refusal>): Effect.Effect<A, Refusal> =>
  catchDefect(add, (defect) =>
    isIllegalArgument(defect)
      ? Effect.fail(badRequest(defect.message.replace(/^(?:limit\.)?([\w.]+) (?=is |names )/, "$1: ")))
      : Effect.die(defect)
  )

const together = (first: Gaps, second: Gaps): Gaps => {
  const outdated = [...new Set([...(first.outdated ?? []), ...(second.outdated ?? [])])]
  return {
    unreachable: [...new Set([...first.unreachable, ...second.unreachable])],
    ...(outdated.length > 0 && { outdated }),
    ...((first.incomplete || second.incomplete) && { incomplete: true })
  }
}

/** An error would say that nothing has changed, and a retry would add the limit again. So a failed cancel is a gap. */
const cancelIfAsked = (
  fleet: FleetService,
  { cancel, details, filter }: LimitRequest,
  added: LimitAdded
): Effect.Effect<Result> =>
  cancel && filter
    ? Effect.match(send(fleet, { filter, details }), {
        onSuccess: (result) => ({ id: added.id, cancelled: result.cancelled, ...together(added, result) }),
        onFailure: ({ message }) => ({
          ...added,
          cancelled: 0,
          incomplete: true,
          message: `The calls that run could not be cancelled. ${message}`
        })
      })
    : Effect.succeed({ ...added, cancelled: 0 })

const factsOf = ({ filter, max, name, per }: Pick<LimitSummary, "filter" | "max" | "name" | "per">) => ({
  limit: name,
  max,
  filter: forLog(filter ?? {}),
  per: per && writeBy(per)
})

export const addLimit = (
  fleet: FleetService,
  request: LimitRequest,
  access: Access
): Effect.Effect<Result, Refusal> => {
  const { cancel, comment, duration, filter, max, name, per } = request
  const facts = { ...whoAndWhy(access, comment), ...factsOf(request), duration: Duration.format(duration) }
  const which = `the limit ${forLog(name)} with ${forLog({ max, filter, per })} for ${facts.duration}`
  const logDone = (result: Result): Effect.Effect<void> => {
    const andCancelled = result.message ? ", but could not cancel" : `, and cancelled ${result.cancelled} call(s)`
    return Effect.logInfo(withGaps(`Admin added ${which}${cancel ? andCancelled : ""}`, result)).pipe(
      noting({ ...facts, limitId: result.id, count: result.cancelled })
    )
  }
  return fleet.addLimit({ name, max, filter, per }, duration).pipe(
    orUnavailable(`add ${which}`, facts),
    refusingBadLimit,
    Effect.flatMap((added) => cancelIfAsked(fleet, request, added)),
    Effect.tap(logDone),
    Effect.uninterruptible
  )
}

/** This instance's own copy, which it gives without waiting for any other. */
const findLimit = (fleet: FleetService, id: string): Effect.Effect<LimitSummary | undefined> =>
  Effect.match(fleet.limitsOf(fleet.instance), {
    onSuccess: ({ limits }) => limits.find((limit) => limit.id === id),
    onFailure: () => undefined
  })

export const removeLimit = (
  fleet: FleetService,
  id: string,
  comment: string | undefined,
  access: Access
): Effect.Effect<LimitRemoved, Refusal> =>
  Effect.flatMap(findLimit(fleet, id), (limit) => {
    const facts = { ...whoAndWhy(access, comment), ...(limit && factsOf(limit)), limitId: id }
    const which = `the limit ${forLog(limit?.name ?? id)}`
    return fleet.removeLimit(id).pipe(
      Effect.tap((result) =>
        Effect.logInfo(withGaps(`Admin ${result.removed ? "removed" : "did not remove"} ${which}`, result)).pipe(
          noting(facts)
        )
      ),
      orUnavailable(`remove ${which}`, facts),
      Effect.uninterruptible
    )
  })
