/**
 * Reads response bodies so that a cut one is a failure and a huge one is refused.
 */
import { Transaction } from "@effect-inflight/core"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { bodyError } from "./bodyError.js"
import { bodyStream, readAgain, recover } from "./effect/bodies.js"
import { type BodyError, faultOf } from "./effect/errors.js"
import { nativeBody, wasRead } from "./native.js"
import { forEachChunk } from "./reader.js"

export type Bytes = Uint8Array<ArrayBuffer>

const DEFAULT_MAX_BODY_SIZE = 64 * 1024 * 1024

const hasBody = ({ request, status }: HttpClientResponse): boolean =>
  request.method !== "HEAD" && status !== 204 && status !== 205 && status !== 304

/** How many bytes the body will have, where the headers say. Some transports decompress, and others do not. */
const declaredLength = (response: HttpClientResponse): number => {
  const { headers } = response
  return hasBody(response) && headers["content-encoding"] === undefined ? Number(headers["content-length"] ?? 0) : 0
}

const checkEnd = (response: HttpClientResponse, received: number, declared: number): Effect.Effect<void, BodyError> => {
  if (!(received < declared)) return Effect.void
  const description = `the body was cut after ${received} of ${declared} bytes`
  const cause = Object.assign(new Error(description), { code: "ERR_STREAM_PREMATURE_CLOSE" })
  return Effect.fail(bodyError(response, description, cause))
}

/** The whole body, or a failure. Each chunk is a heartbeat of the call that reads it. */
export const chunks = (response: HttpClientResponse): Stream.Stream<Uint8Array, BodyError> =>
  Stream.suspend(() => {
    // fetch has no stream for such a response, and undici fails the read when a 304 repeats the resource's length.
    if (!hasBody(response)) return recover(response.stream, () => Stream.empty)
    let received = 0
    const end = Effect.suspend(() => checkEnd(response, received, declaredLength(response)))
    return bodyStream(response).pipe(
      recover((error) => (faultOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error))),
      Stream.tap((part) => {
        received += part.length
        return Transaction.heartbeat
      }),
      Stream.concat(Stream.drain(Stream.fromEffect(end)))
    )
  })

const concat = (parts: ReadonlyArray<Uint8Array>, size: number): Bytes => {
  const bytes = new Uint8Array(size)
  let offset = 0
  for (const part of parts) {
    bytes.set(part, offset)
    offset += part.length
  }
  return bytes
}

/** Reads the body into memory. Each chunk is a heartbeat of the call that reads it. */
export const readAll = (
  response: HttpClientResponse,
  maxBodySize: number | bigint = DEFAULT_MAX_BODY_SIZE
): Effect.Effect<Bytes, BodyError> =>
  Effect.suspend(() => {
    const tooLarge = Effect.failSync(() =>
      bodyError(
        response,
        `the body is larger than maxBodySize, ${maxBodySize} bytes. Raise maxBodySize, or read it with TrackedClient.stream`
      )
    )
    const declared = declaredLength(response)
    if (declared > maxBodySize) return tooLarge

    const parts: Array<Uint8Array> = []
    let size = 0
    const keep = (part: Uint8Array): Effect.Effect<void, BodyError> => {
      parts.push(part)
      size += part.length
      return size > maxBodySize ? tooLarge : Effect.void
    }
    const keepAndBeat = (part: Uint8Array): Effect.Effect<void, BodyError> =>
      Effect.andThen(keep(part), Transaction.heartbeat)
    const read = (): Effect.Effect<void, BodyError> => {
      if (wasRead(response)) return Effect.flatMap(readAgain(response), keepAndBeat)
      const native = hasBody(response) ? nativeBody(response) : undefined
      if (native === undefined) return Stream.runForEach(chunks(response), keep)
      const all = forEachChunk(native, keepAndBeat, (cause) => bodyError(response, undefined, cause))
      return Effect.flatMap(all, () => checkEnd(response, size, declared))
    }
    return Effect.map(read(), () => concat(parts, size))
  })
