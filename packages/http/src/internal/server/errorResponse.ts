import { type Cancelled, isCancelled, isTimeoutError, type TimeoutError } from "@effect-inflight/core"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Cause from "effect/Cause"
import * as Schema from "effect/Schema"
import * as HttpErrors from "../../HttpErrors.js"
import type { Malformed } from "../deadlineHeaders.js"
import { notStarted } from "../refusal.js"

const encodeTimeout = Schema.encodeSync(HttpErrors.Timeout)
const encodeCancelled = Schema.encodeSync(HttpErrors.Cancelled)

const isStop = (error: unknown): error is TimeoutError | Cancelled => isTimeoutError(error) || isCancelled(error)

/**
 * The 504 or 503 for a cause that holds one of our errors, as a failure or a defect. The body's `started` speaks of the
 * handler: a child that never started does not make the whole request safe to repeat.
 */
export const forCause = (
  cause: Cause.Cause<unknown>,
  started: boolean
): HttpServerResponse.HttpServerResponse | undefined => {
  const error = [...Cause.failures(cause), ...Cause.defects(cause)].find(isStop)
  if (error === undefined) return undefined
  if (error._tag === "TimeoutError") return HttpServerResponse.unsafeJson(encodeTimeout(error), { status: 504 })
  const passing = error.reason === "Overloaded" || error.reason === "Shutdown"
  const headers = { ...(passing && { "retry-after": "1" }), ...(!started && notStarted) }
  return HttpServerResponse.unsafeJson({ ...encodeCancelled(error), started }, { status: 503, headers })
}

export const forMalformed = (malformed: Malformed): HttpServerResponse.HttpServerResponse =>
  HttpServerResponse.unsafeJson({ _tag: "MalformedDeadline", ...malformed }, { status: 400 })
