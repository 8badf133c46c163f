/**
 * The answers that the middleware gives by itself.
 */
import { type Cancelled, Errors, type TimeoutError } from "@effect-inflight/core"
import { unwrapSqlError } from "@effect-inflight/core/adapter"
import { isHttpClientError } from "@effect/platform/HttpClientError"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type { Cause } from "effect/Cause"
import * as Duration from "effect/Duration"
import type { Malformed } from "../deadlineHeaders.js"
import { cancelledBody } from "../cancelledBody.js"
import { notStarted } from "../refusal.js"
import type { Fiber } from "./fiber.js"

type Response = HttpServerResponse.HttpServerResponse

type Stop = TimeoutError | Cancelled

const LONGEST_RETRY_AFTER = 60

/** A request that ended with one of our errors. `work` is the fiber of its call, if that had one. */
export interface Stopped {
  readonly request: HttpServerRequest
  readonly error: Stop
  readonly cause: Cause<unknown>
  readonly work: Fiber | undefined
  /** Whether the handler may have run. */
  readonly started: boolean
}

/** A tracked HTTP client, and tracked SQL, fail with errors of their own kind that have ours as the cause. */
const stopIn = (error: unknown): Stop | undefined => {
  const found = unwrapSqlError(error)
  if (Errors.is(found)) return found
  return isHttpClientError(error) ? stopIn(error.cause) : undefined
}

/** The error that stopped a request. There is none if anything else went wrong too, which a 504 would hide. */
export const onlyStop = (errors: ReadonlyArray<unknown>): Stop | undefined => {
  const stops = errors.map(stopIn)
  return stops.includes(undefined) ? undefined : stops[0]
}

const speaksConnect = ({ headers, url }: HttpServerRequest): boolean =>
  headers["connect-protocol-version"] !== undefined || /[?&]connect=v1(&|$)/.test(url)

/** A Connect client reads `code`. Without one it takes a 503 or 504 for `unavailable`, which invites a retry. */
const json = (
  request: HttpServerRequest,
  body: object,
  { code, headers, status }: { status: number; code: string; headers?: Record<string, string> }
): Response =>
  HttpServerResponse.text(JSON.stringify(speaksConnect(request) ? { ...body, code } : body), {
    status,
    headers,
    contentType: "application/json"
  })

/** In seconds. A slot is soon free again. A block lasts for its time, but may be lifted sooner. */
const retryAfter = ({ blockedFor }: Cancelled): number =>
  blockedFor === undefined ? 1 : Math.min(Math.max(Math.ceil(Duration.toSeconds(blockedFor)), 2), LONGEST_RETRY_AFTER)

export const forStop = ({ error, request, started }: Stopped): Response => {
  if (error._tag === "TimeoutError") {
    return json(request, Errors.encode(error), { status: 504, code: "deadline_exceeded" })
  }
  const temporary = error.reason === "Overloaded" || error.reason === "Shutdown"
  return json(request, cancelledBody(error, started), {
    status: 503,
    code: started ? "canceled" : "unavailable",
    headers: { ...(temporary && { "retry-after": String(retryAfter(error)) }), ...(!started && notStarted) }
  })
}

export const forMalformed = (request: HttpServerRequest, malformed: Malformed): Response =>
  json(request, { _tag: "MalformedDeadline", ...malformed }, { status: 400, code: "invalid_argument" })
