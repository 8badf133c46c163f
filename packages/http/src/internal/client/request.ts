/**
 * What tracking adds to a request on its way out.
 */
import { Transaction } from "@effect-inflight/core"
import * as HttpBody from "@effect/platform/HttpBody"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Duration from "effect/Duration"
import * as Stream from "effect/Stream"
import type { RequestOptions } from "../../RequestOptions.js"
import * as DeadlineHeaders from "../deadlineHeaders.js"

type Request = HttpClientRequest.HttpClientRequest

const allowedBy = (headers: Record<string, string | undefined>): number => {
  const millis = DeadlineHeaders.read(headers)
  return typeof millis === "number" ? millis : Infinity
}

/** A deadline that the request already names can only get shorter. */
const withDeadline = (request: Request, style: "connect" | "grpc" | false, remaining: Duration.Duration): Request => {
  const millis = Duration.toMillis(remaining)
  const shortest = millis === Infinity ? millis : Math.min(millis, allowedBy(request.headers))
  const headers = Object.entries(DeadlineHeaders.write(style, Duration.millis(shortest))).filter(
    ([name]) => allowedBy({ [name]: request.headers[name] }) > shortest
  )
  return HttpClientRequest.setHeaders(request, headers)
}

/** The transport asks for the next chunk only when it has room for it, so each one is a sign of progress. */
const withUploadHeartbeats = (request: Request): Request => {
  const { body, headers } = request
  if (body._tag !== "Stream") return request
  const stream = Stream.tap(body.stream, () => Transaction.heartbeat)
  const changed = HttpClientRequest.setBody(request, HttpBody.stream(stream, body.contentType, body.contentLength))
  // `setBody` writes the body's own type and length over the request's.
  return HttpClientRequest.setHeaders(changed, headers)
}

/** This is always a copy, as it must be: `withScope` ties an aborted signal to the request object for good. */
export const outgoing = (request: Request, options: RequestOptions, remaining: Duration.Duration): Request =>
  withDeadline(
    options.idleTimeout === undefined ? request : withUploadHeartbeats(request),
    options.deadlineHeader ?? "connect",
    remaining
  )
