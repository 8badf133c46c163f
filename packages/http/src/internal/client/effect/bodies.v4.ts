/**
 * The platform's own ways to read a body.
 */
import * as Channel from "effect/Channel"
import * as Effect from "effect/Effect"
import type { HttpClientError } from "effect/http/HttpClientError"
import type { HttpClientResponse } from "effect/http/HttpClientResponse"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

export { catch as recover } from "effect/Stream"

/** `Stream.unwrap` would put the stream's scope in the place of the caller's. */
export const scopedStream = <A, E, R, E2, R2>(
  open: (scope: Scope) => Effect.Effect<Stream.Stream<A, E2, R2>, E, R>
): Stream.Stream<A, E | E2, R | R2> =>
  Stream.fromChannel(
    Channel.fromTransform((upstream, scope) =>
      Effect.flatMap(open(scope), (stream) => Channel.toTransform(Stream.toChannel(stream))(upstream, scope))
    )
  ) as Stream.Stream<A, E | E2, R | R2>

export const bodyStream = (response: HttpClientResponse): Stream.Stream<Uint8Array, HttpClientError> => response.stream

/** A response keeps the bytes that have been read from it. */
export const readAgain = (response: HttpClientResponse): Effect.Effect<Uint8Array, HttpClientError> =>
  Effect.map(response.arrayBuffer, (buffer) => new Uint8Array(buffer))
