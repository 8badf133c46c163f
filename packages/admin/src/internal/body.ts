import { forkDetached } from "@effect-inflight/core/adapter"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { badRequest, type Refusal, tooLarge } from "./Refusal.js"
import { parseStrictly } from "./text/json.js"

const LIMIT = 64 * 1024

/**
 * The body as JSON, whatever its content type says. The reader outlives the answer and discards the rest of a body that is
 * too large: to stop reading would close the socket, and the client might never see the 413.
 */
export const readJson = (request: HttpServerRequest): Effect.Effect<unknown, Refusal> =>
  Effect.gen(function* () {
    if (Number(request.headers["content-length"]) > LIMIT) return yield* Effect.fail(tooLarge)

    const read = yield* Deferred.make<void, Refusal>()
    const chunks: Array<Uint8Array> = []
    let size = 0
    yield* request.stream.pipe(
      Stream.runForEach((chunk): Effect.Effect<unknown> =>
        (size += chunk.length) > LIMIT ? Deferred.fail(read, tooLarge) : Effect.sync(() => chunks.push(chunk))
      ),
      Effect.mapError(() => badRequest("The body could not be read")),
      Effect.exit,
      Effect.flatMap((exit) => Deferred.done(read, exit)),
      Effect.interruptible,
      forkDetached
    )
    yield* Deferred.await(read)
    const charset = /;\s*charset="?([\w-]+)/i.exec(request.headers["content-type"] ?? "")?.[1]
    const parsed = parseStrictly(Buffer.concat(chunks), charset)
    return "why" in parsed ? yield* Effect.fail(badRequest(parsed.why)) : parsed.value
  })
