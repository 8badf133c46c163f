import type { Cookies } from "@effect/platform/Cookies"
import type { Headers } from "@effect/platform/Headers"
import type { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import * as UrlParams from "@effect/platform/UrlParams"
import * as Effect from "effect/Effect"
import * as Inspectable from "effect/Inspectable"
import type { Option } from "effect/Option"
import * as Stream from "effect/Stream"
import { bodyError, chunks, readAll } from "./body.js"

type Original = HttpClientResponse.HttpClientResponse

// It drops a byte-order mark, as fetch does.
const utf8 = new TextDecoder()

/** The original's status, headers and cookies, with a body that we read. */
class TrackedResponse extends Inspectable.Class implements Original {
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly request: HttpClientRequest
  readonly status: number
  readonly headers: Headers

  constructor(
    private readonly head: Original,
    readonly remoteAddress: Option<string>,
    private readonly bytes: Effect.Effect<Uint8Array<ArrayBuffer>, ResponseError>,
    readonly stream: Stream.Stream<Uint8Array, ResponseError>
  ) {
    super()
    this.request = head.request
    this.status = head.status
    this.headers = head.headers
  }

  get cookies(): Cookies {
    return this.head.cookies
  }

  get arrayBuffer(): Effect.Effect<ArrayBuffer, ResponseError> {
    return Effect.map(this.bytes, (bytes) => bytes.slice().buffer)
  }

  get text(): Effect.Effect<string, ResponseError> {
    return Effect.map(this.bytes, (bytes) => utf8.decode(bytes))
  }

  get json(): Effect.Effect<unknown, ResponseError> {
    return Effect.tryMap(this.text, {
      try: (text): unknown => (text === "" ? null : JSON.parse(text)),
      catch: (cause) => bodyError(this, notJson(this), cause)
    })
  }

  get urlParamsBody(): Effect.Effect<UrlParams.UrlParams, ResponseError> {
    return Effect.map(this.text, (text) => UrlParams.fromInput(new URLSearchParams(text)))
  }

  get formData(): Effect.Effect<FormData, ResponseError> {
    return Effect.tryMapPromise(this.bytes, {
      try: (bytes) =>
        new Response(bytes, { headers: { "content-type": this.headers["content-type"] ?? "" } }).formData(),
      catch: (cause) => bodyError(this, "the body is not form data", cause)
    })
  }

  toJSON(): unknown {
    const request = this.request.toJSON()
    return HttpIncomingMessage.inspect(this, {
      _id: "@effect/platform/HttpClientResponse",
      request,
      status: this.status
    })
  }
}

export const notJson = (response: Original): string =>
  `the body is not JSON (its content-type is ${JSON.stringify(response.headers["content-type"] ?? "missing")})`

/** Reads the whole body now. The result can be read any number of times, in any form. */
export const buffered = (original: Original, maxBodySize?: number | bigint): Effect.Effect<Original, ResponseError> =>
  Effect.suspend(() => {
    // Node detaches the socket from a response that has been read.
    const { remoteAddress } = original
    return Effect.map(readAll(original, maxBodySize), (bytes) => {
      const stream = bytes.length === 0 ? Stream.empty : Stream.sync(() => bytes.slice())
      return new TrackedResponse(original, remoteAddress, Effect.succeed(bytes), stream)
    })
  })

/** Leaves the body to be read later, once. */
export const live = (original: Original, maxBodySize?: number | bigint): Effect.Effect<Original> =>
  Effect.map(
    Effect.cached(readAll(original, maxBodySize)),
    (bytes) => new TrackedResponse(original, original.remoteAddress, bytes, chunks(original))
  )
