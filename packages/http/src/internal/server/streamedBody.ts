/**
 * A streamed body is sent after the request's call has settled, so it is a call of its own.
 */
import type { Outcome, Service } from "@effect-inflight/core"
import * as HttpBody from "@effect/platform/HttpBody"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { socketOf } from "./native.js"

type NodeReadable = AsyncIterable<Uint8Array> & { destroy(): void }

const isNodeReadable = (body: unknown): body is NodeReadable =>
  Predicate.hasProperty(body, Symbol.asyncIterator) && Predicate.hasProperty(body, "destroy")

// `Stream.fromAsyncIterable` would wait for the next chunk before it let go of a silent source.
const fromNodeReadable = (readable: NodeReadable): Effect.Effect<Stream.Stream<Uint8Array, unknown>, never, Scope> => {
  const iterator = readable[Symbol.asyncIterator]()
  const next = Effect.tryPromise({ try: () => iterator.next(), catch: Option.some }).pipe(
    Effect.flatMap((step) => (step.done === true ? Effect.fail(Option.none()) : Effect.succeed(step.value)))
  )
  return Effect.as(
    Effect.addFinalizer(() => Effect.sync(() => readable.destroy())),
    Stream.repeatEffectOption(next)
  )
}

const sourceOf = (
  body: HttpBody.HttpBody
): Effect.Effect<Stream.Stream<Uint8Array, unknown>, never, Scope> | undefined => {
  if (body._tag === "Stream") return Effect.succeed(body.stream)
  // Files arrive in this form.
  return body._tag === "Raw" && isNodeReadable(body.body) ? fromNodeReadable(body.body) : undefined
}

const isCut = (outcome: Outcome<void, unknown>): boolean =>
  outcome._tag !== "Success" && !(outcome._tag === "Cancelled" && outcome.error.reason === "CallerLeft")

/** Runs inside the request's call, which gives the body its labels and gets it admitted during a drain. */
export const trackBody = (
  service: Service,
  request: HttpServerRequest,
  response: HttpServerResponse.HttpServerResponse,
  description: string
): Effect.Effect<HttpServerResponse.HttpServerResponse, never, Scope> => {
  const { body } = response
  const source = request.method === "HEAD" ? undefined : sourceOf(body)
  if (source === undefined) return Effect.succeed(response)

  return Effect.gen(function* () {
    let sending = false
    // The platform ends a failed body cleanly, so only a destroyed socket tells the client that it is not whole.
    const cut = Effect.sync(() => {
      const socket = socketOf(request)
      socket?.uncork()
      socket?.destroy()
    })
    // A stream's call starts with its first pull. The empty first chunk lets us make that pull here.
    const pull = yield* Stream.toPull(
      service.stream(Stream.concat(Stream.succeed(new Uint8Array()), yield* source), {
        description: `${description} (response body)`,
        request,
        detached: true,
        // The sender may be waiting on a client that has stopped reading, and would not see the failure.
        onOutcome: (outcome) => (sending && isCut(outcome) ? cut : Effect.void)
      })
    )
    yield* Effect.orDie(pull)

    const rest = Stream.suspend(() => {
      sending = true
      return Stream.tapErrorCause(Stream.repeatEffectChunkOption(pull), () => cut)
    })
    return HttpServerResponse.setBody(response, HttpBody.stream(rest, body.contentType, body.contentLength))
  })
}
