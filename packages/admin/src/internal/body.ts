import { HttpApiDecodeError } from "@effect/platform/HttpApiError"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Stream from "effect/Stream"
import { BodyTooLarge } from "../Api.js"
import { parseStrictly } from "./json.js"

const LIMIT = 64 * 1024

export const refuse = (message: string): HttpApiDecodeError => new HttpApiDecodeError({ issues: [], message })

/**
 * The body as JSON, whatever its content type says. The reader outlives the answer and discards the rest of a body that is
 * too large: to stop reading would close the socket, and the client might never see the 413.
 */
export const readJson = (request: HttpServerRequest): Effect.Effect<unknown, BodyTooLarge | HttpApiDecodeError> =>
  Effect.gen(function* () {
    const tooLarge = Effect.failSync(() => new BodyTooLarge({ message: "The body must be at most 64 KiB" }))
    if (Number(request.headers["content-length"]) > LIMIT) return yield* tooLarge

    const read = yield* Deferred.make<void, BodyTooLarge | HttpApiDecodeError>()
    const chunks: Array<Uint8Array> = []
    let size = 0
    yield* request.stream.pipe(
      Stream.runForEach((chunk): Effect.Effect<unknown> =>
        (size += chunk.length) > LIMIT ? Deferred.complete(read, tooLarge) : Effect.sync(() => chunks.push(chunk))
      ),
      Effect.mapError(() => refuse("The body could not be read")),
      Effect.intoDeferred(read),
      Effect.interruptible,
      Effect.forkDaemon
    )
    yield* read
    return yield* Either.mapLeft(parseStrictly(Buffer.concat(chunks)), refuse)
  })
