import { HttpApiDecodeError } from "@effect/platform/HttpApiError"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { BodyTooLarge } from "../Api.js"

const LIMIT = 64 * 1024

const refuse = (message: string): HttpApiDecodeError => new HttpApiDecodeError({ issues: [], message })

/**
 * The body as JSON, whatever its content type says. The reader lives in `scope` and discards the rest of a body that is
 * too large: to stop reading would close the socket, and the client might never see the 413.
 */
export const readJson = (
  request: HttpServerRequest,
  scope: Scope
): Effect.Effect<unknown, BodyTooLarge | HttpApiDecodeError> =>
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
      Effect.forkIn(scope)
    )
    yield* read
    return yield* Effect.try({
      try: (): unknown => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks))),
      catch: () => refuse("The body must be JSON, in UTF-8")
    })
  })
