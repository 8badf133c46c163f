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
import { bodyError, type Bytes, readAll } from "./body.js"

type Original = HttpClientResponse.HttpClientResponse

// It drops a byte-order mark, as fetch does.
const utf8 = new TextDecoder()

interface Body {
  /** Set once all of it has been read. */
  bytes: Bytes | undefined
  readonly whole: () => Effect.Effect<Bytes, ResponseError>
  readonly live: Stream.Stream<Uint8Array, ResponseError>
}

/** The original's status, headers and cookies, with a body that we read. */
class TrackedResponse extends Inspectable.Class implements Original {
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  readonly request: HttpClientRequest
  readonly status: number

  constructor(
    readonly head: Original,
    readonly remoteAddress: Option<string>,
    private readonly body: Body
  ) {
    super()
    this.request = head.request
    this.status = head.status
  }

  get headers(): Headers {
    return this.head.headers
  }

  get cookies(): Cookies {
    return this.head.cookies
  }

  get stream(): Stream.Stream<Uint8Array, ResponseError> {
    return Stream.suspend(() => {
      const { bytes, live } = this.body
      if (bytes === undefined) return live
      return bytes.length === 0 ? Stream.empty : Stream.succeed(bytes.slice())
    })
  }

  get arrayBuffer(): Effect.Effect<ArrayBuffer, ResponseError> {
    return Effect.map(this.body.whole(), (bytes) => bytes.slice().buffer)
  }

  get text(): Effect.Effect<string, ResponseError> {
    return Effect.map(this.body.whole(), (bytes) => utf8.decode(bytes))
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
    return Effect.tryMapPromise(this.body.whole(), {
      try: (bytes) =>
        new Response(bytes, { headers: { "content-type": this.headers["content-type"] ?? "" } }).formData(),
      catch: (cause) => bodyError(this, "the body is not form data", cause)
    })
  }

  toJSON(): unknown {
    const head = { _id: "@effect/platform/HttpClientResponse", request: this.request.toJSON(), status: this.status }
    // `inspect` reads the body, and logging a response must not use that up.
    return this.body.bytes === undefined
      ? { ...head, headers: Inspectable.redact(this.headers), remoteAddress: this.remoteAddress.toJSON() }
      : HttpIncomingMessage.inspect(this, head)
  }
}

/** The response as the transport gave it. */
export const originalOf = (response: Original): Original =>
  response instanceof TrackedResponse ? response.head : response

export const notJson = (response: Original): string =>
  `the body is not JSON (its content-type is ${JSON.stringify(response.headers["content-type"] ?? "missing")})`

/** Reads the whole body now. The result can be read any number of times, in any form. */
export const buffered = (original: Original, maxBodySize?: number | bigint): Effect.Effect<Original, ResponseError> =>
  Effect.suspend(() => {
    // Node detaches the socket from a response that has been read.
    const { remoteAddress } = original
    return Effect.map(
      readAll(original, maxBodySize),
      (bytes) =>
        new TrackedResponse(original, remoteAddress, { bytes, whole: () => Effect.succeed(bytes), live: Stream.empty })
    )
  })

/** Leaves the body to be read later: whole, any number of times, or once as a stream. */
export const unread = (
  original: Original,
  whole: Effect.Effect<Bytes, ResponseError>,
  live: Stream.Stream<Uint8Array, ResponseError>
): Original => {
  let once: Effect.Effect<Bytes, ResponseError> | undefined
  const body: Body = {
    bytes: undefined,
    whole: () => (once ??= Effect.runSync(Effect.cached(Effect.map(whole, (bytes) => (body.bytes = bytes))))),
    live
  }
  return new TrackedResponse(original, original.remoteAddress, body)
}
