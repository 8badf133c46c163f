/**
 * What the caller is told when the call of its handler fails.
 */
import { Errors } from "@effect-inflight/core"
import { unwrapSqlError } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Predicate from "effect/Predicate"
import type { Request } from "../../Options.js"
import { toSend } from "../wire/broadErrors.js"
import { confineDefects, replaceErrors } from "./causes.js"
import type { Stop } from "./stop.js"

/** A request without a `host` came from within the process, as under `RpcTest`. */
export const isRemote = ({ headers }: Request): boolean => headers.host !== undefined

const httpClientErrors = ["RequestError", "ResponseError", "HttpClientError"]

/** A tracked HTTP client fails with its own kind of error, which has ours as its cause. */
const unwrap = (defect: unknown): unknown =>
  httpClientErrors.some((tag) => Predicate.isTagged(defect, tag)) && Predicate.hasProperty(defect, "cause")
    ? defect.cause
    : defect

/**
 * The error is stripped here, and not by its schema alone, since a client within the process gets it as it is.
 * `started` speaks of the handler: a child that never started does not make the whole request safe to repeat.
 */
const forCaller = (error: Stop, started: boolean): Stop => {
  const sent = Errors.encode(error)
  return Errors.decode(sent._tag === "Cancelled" ? { ...sent, started } : sent)
}

/**
 * Makes our errors typed failures. As defects they would show their descriptions and end the client's other requests.
 * A defect from before the handler started, such as a bad header or label, is due to tracking, and ends only its request.
 */
export const answer = <A, E, R>(
  call: Effect.Effect<A, E, R>,
  request: Request,
  hasStarted: () => boolean
): Effect.Effect<A, E | Stop, R> =>
  Effect.matchCauseEffect(call, {
    onSuccess: Effect.succeed,
    onFailure: (cause) => {
      const started = hasStarted()
      const told = replaceErrors(cause, (error, isDefect) => {
        const found = unwrapSqlError(isDefect ? unwrap(error) : error)
        if (!Errors.is(found)) return undefined
        const stripped = forCaller(found, started)
        return isRemote(request) ? (toSend(request.rpc, stripped) as Stop) : stripped
      })
      return Effect.failCause(started ? told : confineDefects(told))
    }
  })
