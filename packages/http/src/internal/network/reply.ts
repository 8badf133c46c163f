import { type HttpClientError, RequestError, ResponseError } from "@effect/platform/HttpClientError"
import { fromWeb, type HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as ParseResult from "effect/ParseResult"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { RemoteError } from "../../RemoteError.js"
import { publicRequest } from "../description.js"
import { isOk, statusError } from "./httpStatus.js"
import { notJson } from "../client/response.js"

const parseJson = Option.liftThrowable((text: string): unknown => JSON.parse(text))

const parseError = (schema: Schema.Schema.Any, message: string): ParseResult.ParseError =>
  ParseResult.parseError(new ParseResult.Type(schema.ast, undefined, message))

/** Parses, unwraps and decodes a reply. When one outside 2xx makes no sense, its status is the real news. */
export const decodeReply = <A, I>(
  response: HttpClientResponse,
  unwrap: (body: unknown) => Effect.Effect<unknown, RemoteError | ParseResult.ParseError>,
  schema: Schema.Schema<A, I>
): Effect.Effect<A, RemoteError | ResponseError | ParseResult.ParseError> =>
  Effect.gen(function* () {
    const { status } = response
    const text = yield* response.text
    const empty = text.trim() === ""
    const body = empty ? Option.some(undefined) : parseJson(text)
    if (Option.isNone(body)) {
      return yield* isOk(status)
        ? parseError(schema, `The service answered ${status}, but ${notJson(response)}`)
        : statusError(status, undefined, notJson(response))
    }
    return yield* Effect.flatMap(unwrap(body.value), Schema.decodeUnknown(schema)).pipe(
      Effect.catchTag("ParseError", (error): Effect.Effect<never, RemoteError | ParseResult.ParseError> => {
        if (!isOk(status)) return statusError(status, body.value)
        return empty ? parseError(schema, `The service answered ${status}, but the body is empty`) : error
      })
    )
  })

/** The same error without payload, headers or query, since it may become the `details` of other people's calls. */
export const withoutRequest = (error: HttpClientError): HttpClientError => {
  const request = publicRequest(error.request)
  const common = {
    request,
    cause: error.cause,
    ...(error.description !== undefined && { description: error.description })
  }
  if (error._tag === "RequestError") return new RequestError({ ...common, reason: error.reason })
  // A web Response takes no other status.
  const status = Math.min(Math.max(error.response.status, 200), 599)
  return new ResponseError({
    ...common,
    reason: error.reason,
    response: fromWeb(request, new Response(null, { status }))
  })
}

const codeOf = (error: unknown): string => {
  if (Predicate.hasProperty(error, "code") && Predicate.isString(error.code)) return error.code
  return Predicate.hasProperty(error, "cause") ? codeOf(error.cause) : ""
}

/** Whether an exchange failed because of its connection, and not because of what was sent or received on it. */
export const isConnectionLost = (error: HttpClientError): boolean => {
  const { cause, reason } = error
  if (reason !== "Transport" && !(reason === "Decode" && cause !== undefined)) return false
  // The transports report a header that they refuse to send, and a body that does not decompress, in the same way.
  const refusedByFetch = cause instanceof TypeError && cause.cause === undefined
  return !refusedByFetch && !/^(Z_|ERR_INVALID_|UND_ERR_INVALID_)/.test(codeOf(cause))
}
