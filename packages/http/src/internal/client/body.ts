/**
 * Reads response bodies so that a cut one is a failure and a huge one is refused.
 */
import { Transaction } from "@effect-inflight/core"
import { ResponseError } from "@effect/platform/HttpClientError"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { publicRequest } from "../description.js"
import { readError } from "./native.js"

const DEFAULT_MAX_BODY_SIZE = 64 * 1024 * 1024

/** The message of a `ResponseError` quotes its request's URL, so ours get a request that holds no secrets. */
export const bodyError = (response: HttpClientResponse, description: string, cause?: unknown): ResponseError =>
  new ResponseError({
    request: publicRequest(response.request),
    response,
    reason: "Decode",
    description,
    cause
  })

const hasBody = ({ request, status }: HttpClientResponse): boolean =>
  request.method !== "HEAD" && status !== 204 && status !== 205 && status !== 304

/** How many bytes the body will have, where the headers say. Some transports decompress, and others do not. */
const declaredLength = (response: HttpClientResponse): number =>
  hasBody(response) && response.headers["content-encoding"] === undefined
    ? Number(response.headers["content-length"] ?? 0)
    : 0

/** The whole body, or a failure. Each chunk is a heartbeat of the call that reads it. */
export const chunks = (response: HttpClientResponse): Stream.Stream<Uint8Array, ResponseError> =>
  Stream.suspend(() => {
    // fetch has no stream for such a response, and undici fails the read when a 304 repeats the resource's length.
    if (!hasBody(response)) return Stream.orElse(response.stream, () => Stream.empty)
    let received = 0
    const checkEnd = Effect.suspend(() => {
      const cause = readError(response)
      const declared = declaredLength(response)
      if (cause === undefined && !(received < declared)) return Effect.void
      const description = `the body was cut after ${received}${declared > 0 ? ` of ${declared}` : ""} bytes`
      return Effect.fail(bodyError(response, description, cause ?? new Error(description)))
    })
    return response.stream.pipe(
      Stream.catchAll((error) => (error.reason === "EmptyBody" ? Stream.empty : Stream.fail(error))),
      Stream.mapChunksEffect((parts) => {
        for (const part of parts) received += part.length
        return Effect.as(Transaction.heartbeat, parts)
      }),
      Stream.concat(Stream.execute(checkEnd))
    )
  })

export const readAll = (
  response: HttpClientResponse,
  maxBodySize: number | bigint = DEFAULT_MAX_BODY_SIZE
): Effect.Effect<Uint8Array<ArrayBuffer>, ResponseError> =>
  Effect.suspend(() => {
    const tooLarge = Effect.failSync(() =>
      bodyError(
        response,
        `the body is larger than maxBodySize, ${maxBodySize} bytes. Raise maxBodySize, or read it with TrackedClient.stream`
      )
    )
    if (declaredLength(response) > maxBodySize) return tooLarge

    const parts: Array<Uint8Array> = []
    let size = 0
    const collect = Stream.runForEach(chunks(response), (part) => {
      parts.push(part)
      size += part.length
      return size > maxBodySize ? tooLarge : Effect.void
    })
    return Effect.map(collect, () => {
      const bytes = new Uint8Array(size)
      let offset = 0
      for (const part of parts) {
        bytes.set(part, offset)
        offset += part.length
      }
      return bytes
    })
  })
