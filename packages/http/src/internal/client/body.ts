/**
 * Reads response bodies so that a cut one is a failure and a huge one is refused.
 */
import { Transaction } from "@effect-inflight/core"
import type { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { publicRequest } from "../description.js"
import { faultOf, toError } from "./errors.js"
import { nativeBody, readError, wasRead } from "./native.js"
import { forEachChunk } from "./reader.js"

export type Bytes = Uint8Array<ArrayBuffer>

const DEFAULT_MAX_BODY_SIZE = 64 * 1024 * 1024

/** The message of a `ResponseError` quotes its request's URL, so ours get a request that holds no secrets. */
export const bodyError = (response: HttpClientResponse, description?: string, cause?: unknown): ResponseError =>
  toError({ reason: "Decode", request: publicRequest(response.request), response, description, cause }) as ResponseError

const hasBody = ({ request, status }: HttpClientResponse): boolean =>
  request.method !== "HEAD" && status !== 204 && status !== 205 && status !== 304

/** How many bytes the body will have, where the headers say. Some transports decompress, and others do not. */
const declaredLength = (response: HttpClientResponse): number => {
  const { headers } = response
  return hasBody(response) && headers["content-encoding"] === undefined ? Number(headers["content-length"] ?? 0) : 0
}

const checkEnd = (
  response: HttpClientResponse,
  received: number,
  declared: number
): Effect.Effect<void, ResponseError> => {
  const cause = readError(response)
  if (cause === undefined && !(received < declared)) return Effect.void
  const description = `the body was cut after ${received}${declared > 0 ? ` of ${declared}` : ""} bytes`
  const cut = cause ?? Object.assign(new Error(description), { code: "ERR_STREAM_PREMATURE_CLOSE" })
  return Effect.fail(bodyError(response, description, cut))
}

/** The whole body, or a failure. Each chunk is a heartbeat of the call that reads it. */
export const chunks = (response: HttpClientResponse): Stream.Stream<Uint8Array, ResponseError> =>
  Stream.suspend(() => {
    // fetch has no stream for such a response, and undici fails the read when a 304 repeats the resource's length.
    if (!hasBody(response)) return Stream.catchAll(response.stream, () => Stream.empty)
    let received = 0
    return response.stream.pipe(
      Stream.catchAll((error) => (faultOf(error).reason === "EmptyBody" ? Stream.empty : Stream.fail(error))),
      Stream.mapChunksEffect((parts) => {
        for (const part of parts) received += part.length
        return Effect.as(Transaction.heartbeat, parts)
      }),
      Stream.concat(Stream.execute(Effect.suspend(() => checkEnd(response, received, declaredLength(response)))))
    )
  })

const utf8 = new TextEncoder()

/** The platform keeps what it has read, in the form in which it was asked for. */
const readAgain = (response: HttpClientResponse): Effect.Effect<Uint8Array, ResponseError> =>
  Effect.matchEffect(response.text, {
    onSuccess: (text) => Effect.succeed(utf8.encode(text)),
    onFailure: () => Effect.map(response.arrayBuffer, (buffer) => new Uint8Array(buffer))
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
): Effect.Effect<Bytes, ResponseError> =>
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
    const keep = (part: Uint8Array): Effect.Effect<void, ResponseError> => {
      parts.push(part)
      size += part.length
      return size > maxBodySize ? tooLarge : Transaction.heartbeat
    }
    const native = hasBody(response) ? nativeBody(response) : undefined
    const read = wasRead(response)
      ? Effect.flatMap(readAgain(response), keep)
      : native === undefined
        ? Stream.runForEach(chunks(response), keep)
        : Effect.flatMap(
            forEachChunk(native, keep, (cause) => bodyError(response, undefined, cause)),
            () => checkEnd(response, size, declared)
          )
    return Effect.map(read, () => concat(parts, size))
  })
