import type { RemoteError } from "@effect-inflight/core"
import { type Codec, decodeUnknown } from "@effect-inflight/core/adapter"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import { fromWeb, type HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import { faultOf, toError } from "../client/effect/errors.js"
import { wasRedirected } from "../client/native.js"
import { notJson, originalOf } from "../client/response.js"
import { publicRequest } from "../description.js"
import { isParseError, type ParseError, parseError } from "./effect/json.js"
import { isOk, redirectError, statusError } from "./httpStatus.js"

const parseJson = Option.liftThrowable((text: string): unknown => JSON.parse(text))

/** Parses, unwraps and decodes a reply. When one outside 2xx makes no sense, its status is the real news. */
export const decodeReply = <A, I>(
  response: HttpClientResponse,
  unwrap: (body: unknown) => Effect.Effect<unknown, RemoteError | ParseError>,
  schema: Codec<A, I>
): Effect.Effect<A, RemoteError | HttpClientError | ParseError> =>
  Effect.gen(function* () {
    if (wasRedirected(originalOf(response))) return yield* redirectError()
    const { status } = response
    const text = yield* response.text
    const empty = text.trim() === ""
    const body = empty ? Option.some(undefined) : parseJson(text)
    if (Option.isNone(body)) {
      return yield* isOk(status)
        ? parseError(schema, `The service answered ${status}, but ${notJson(response)}`)
        : statusError(status, undefined, notJson(response))
    }
    return yield* Effect.mapError(
      Effect.flatMap(unwrap(body.value), (result) => decodeUnknown(schema, result)),
      (error) => {
        if (!isParseError(error)) return error
        if (!isOk(status)) return statusError(status, body.value)
        return empty ? parseError(schema, `The service answered ${status}, but the body is empty`) : error
      }
    )
  })

/** The same error without payload, headers or query, since it may become the `details` of other people's calls. */
export const withoutRequest = (error: HttpClientError): HttpClientError => {
  const fault = faultOf(error)
  const request = publicRequest(fault.request)
  if (!("response" in fault)) return toError({ ...fault, request })
  // A web Response takes no other status.
  const status = Math.min(Math.max(fault.response.status, 200), 599)
  return toError({ ...fault, request, response: fromWeb(request, new Response(null, { status })) })
}
