/**
 * The platform's own ways to read a body.
 */
import type { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { bodyError } from "../bodyError.js"
import { readError } from "../native.js"

export { catchAll as recover, unwrapScopedWith as scopedStream } from "effect/Stream"

/** The two Node transports end the stream cleanly when the body was cut before the first read. */
export const bodyStream = (response: HttpClientResponse): Stream.Stream<Uint8Array, ResponseError> =>
  Stream.concat(
    response.stream,
    Stream.suspend(() => {
      const cause = readError(response)
      return cause === undefined ? Stream.empty : Stream.fail(bodyError(response, "the body was cut", cause))
    })
  )

const utf8 = new TextEncoder()

/** A response keeps what has been read from it, but only in the form that was asked for. */
export const readAgain = (response: HttpClientResponse): Effect.Effect<Uint8Array, ResponseError> =>
  Effect.matchEffect(response.text, {
    onSuccess: (text) => Effect.succeed(utf8.encode(text)),
    onFailure: () => Effect.map(response.arrayBuffer, (buffer) => new Uint8Array(buffer))
  })
