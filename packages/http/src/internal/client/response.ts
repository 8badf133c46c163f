import type { Cookies } from "@effect/platform/Cookies"
import type { Headers } from "@effect/platform/Headers"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse as Original } from "@effect/platform/HttpClientResponse"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { type Bytes, readAll } from "./body.js"
import { bodyError } from "./bodyError.js"
import { type BodyError, faultOf, toError } from "./effect/errors.js"
import { type Json, ResponseBase } from "./effect/responseBase.js"
import { redactedRequestOf } from "./hiddenPath.js"

// It drops a byte-order mark, as fetch does.
const utf8 = new TextDecoder()

interface Body {
  /** Set once all of it has been read. */
  bytes: Bytes | undefined
  readonly whole: Effect.Effect<Bytes, BodyError>
  readonly live: () => Stream.Stream<Uint8Array, BodyError>
}

/** The original's status, headers and cookies, with a body that we read. */
class TrackedResponse extends ResponseBase implements Original {
  readonly request: HttpClientRequest
  readonly status: number

  constructor(
    readonly head: Original,
    readonly remoteAddress: Option.Option<string>,
    private readonly body: Body
  ) {
    super()
    this.request = redactedRequestOf(head) ?? head.request
    this.status = head.status
  }

  get isRead(): boolean {
    return this.body.bytes !== undefined
  }

  get headers(): Headers {
    return this.head.headers
  }

  get cookies(): Cookies {
    return this.head.cookies
  }

  get stream(): Stream.Stream<Uint8Array, BodyError> {
    return Stream.suspend(() => {
      const { bytes, live } = this.body
      if (bytes === undefined) return live()
      return bytes.length === 0 ? Stream.empty : Stream.succeed(bytes.slice())
    })
  }

  get arrayBuffer(): Effect.Effect<ArrayBuffer, BodyError> {
    return Effect.map(this.body.whole, (bytes) => bytes.slice().buffer)
  }

  get text(): Effect.Effect<string, BodyError> {
    return Effect.map(this.body.whole, (bytes) => utf8.decode(bytes))
  }

  get json(): Effect.Effect<Json, BodyError> {
    return Effect.flatMap(this.text, (text) =>
      Effect.try({
        try: () => (text === "" ? null : (JSON.parse(text) as Json)),
        catch: (cause) => bodyError(this, notJson(this), cause)
      })
    )
  }

  get urlParamsBody(): Effect.Effect<UrlParams.UrlParams, BodyError> {
    return Effect.map(this.text, (text) => UrlParams.fromInput(new URLSearchParams(text)))
  }

  get formData(): Effect.Effect<FormData, BodyError> {
    const headers = { "content-type": this.headers["content-type"] ?? "" }
    return Effect.flatMap(this.body.whole, (bytes) =>
      Effect.tryPromise({
        try: () => new Response(bytes, { headers }).formData(),
        catch: (cause) => bodyError(this, "the body is not form data", cause)
      })
    )
  }
}

/** The response as the transport gave it. */
export const originalOf = (response: Original): Original =>
  response instanceof TrackedResponse ? response.head : response

export const notJson = (response: Original): string =>
  `the body is not JSON (its content-type is ${JSON.stringify(response.headers["content-type"] ?? "missing")})`

/**
 * The same error, with a response whose every read fails at once. Error handlers do read it, and on Node's transport
 * the original would wait for ever for a socket that has closed.
 */
const spent =
  (original: Original) =>
  (error: BodyError): BodyError => {
    const fault = faultOf(error)
    if (!("response" in fault)) return error
    const body: Body = { bytes: undefined, whole: Effect.fail(error), live: () => Stream.fail(error) }
    const request = redactedRequestOf(original) ?? fault.request
    return toError({
      ...fault,
      request,
      response: new TrackedResponse(fault.response, Option.none(), body)
    }) as BodyError
  }

/** Reads the whole body now. The result can be read any number of times, in any form. */
export const buffered = (original: Original, maxBodySize?: number | bigint): Effect.Effect<Original, BodyError> =>
  Effect.suspend(() => {
    // Node detaches the socket from a response that has been read.
    const { remoteAddress } = original
    return Effect.mapBoth(readAll(original, maxBodySize), {
      onFailure: spent(original),
      onSuccess: (bytes) =>
        new TrackedResponse(original, remoteAddress, { bytes, whole: Effect.succeed(bytes), live: () => Stream.empty })
    })
  })

/** Leaves the body to be read later: whole, any number of times, or once as a stream. */
export const unread = (
  original: Original,
  whole: Effect.Effect<Bytes, BodyError>,
  live: () => Stream.Stream<Uint8Array, BodyError>
): Original => {
  const body: Body = {
    bytes: undefined,
    whole: Effect.runSync(
      Effect.cached(Effect.mapBoth(whole, { onFailure: spent(original), onSuccess: (bytes) => (body.bytes = bytes) }))
    ),
    live: () => Stream.mapError(live(), spent(original))
  }
  return new TrackedResponse(original, original.remoteAddress, body)
}
