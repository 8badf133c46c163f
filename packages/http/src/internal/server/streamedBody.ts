/**
 * A streamed body is sent after the request's call has settled, so it is a call of its own. That call starts inside the
 * request's, which gives it its labels and its slots, and gets it admitted during a drain.
 */
import type { CallOptions, Outcome, Service } from "@effect-inflight/core"
import * as HttpBody from "@effect/platform/HttpBody"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { holdContext } from "./callContext.js"
import { contextOf, withFiber } from "./fiber.js"
import { cut, type NodeResponse, requestOf, responseOf } from "./native.js"
import { bodyOf, type Route } from "./route.js"

type Response = HttpServerResponse.HttpServerResponse

interface NodeReadable {
  once(event: "error", listener: (error: unknown) => void): void
}

const isNodeReadable = (body: unknown): body is NodeReadable =>
  Predicate.hasProperty(body, "pipe") && Predicate.hasProperty(body, "once")

const isCut = (outcome: Outcome<void, unknown>): boolean =>
  outcome._tag !== "Success" && !(outcome._tag === "Cancelled" && outcome.error.reason === "CallerLeft")

/** The stream runs as the call's work, so that the calls inside it are its children. */
const trackStream = (
  service: Service,
  request: HttpServerRequest,
  response: Response,
  body: HttpBody.Stream,
  options: CallOptions
): Effect.Effect<Response, never, Scope> =>
  Effect.gen(function* () {
    let sending = false
    const cutNow = Effect.sync(() => cut(request))
    const around = yield* Effect.context<never>()
    const begin = withFiber((fiber) => {
      holdContext(fiber, around, contextOf(fiber))
      return Effect.succeed(new Uint8Array())
    })
    // A stream's call starts with its first pull. The empty first chunk lets us make that pull here.
    const pull = yield* Stream.toPull(
      service.stream(Stream.concat(Stream.fromEffect(begin), body.stream), {
        ...options,
        // The sender may be waiting on a client that has stopped reading, and would not see the failure.
        onOutcome: (outcome) => (sending && isCut(outcome) ? cutNow : Effect.void)
      })
    )
    yield* Effect.orDie(pull)

    const rest = Stream.fromPull(Effect.sync(() => ((sending = true), pull))).pipe(Stream.onError(() => cutNow))
    const tracked = HttpServerResponse.setBody(response, HttpBody.stream(rest, body.contentType, body.contentLength))
    // A new body brings headers of its own.
    return HttpServerResponse.setHeaders(tracked, response.headers)
  })

/** The platform pipes a raw stream, such as a file, by itself. The response stays as it is, and the call only watches. */
const watchPipe = (
  service: Service,
  request: HttpServerRequest,
  outgoing: NodeResponse,
  source: unknown,
  options: CallOptions
): Effect.Effect<void, never, Scope> =>
  Effect.gen(function* () {
    const started = yield* Deferred.make<void>()
    const sent = yield* Deferred.make<void, unknown>()
    let failure: Effect.Effect<never, unknown> | undefined
    if (isNodeReadable(source)) {
      source.once("error", (error) => {
        if (requestOf(request)?.socket?.destroyed) return
        failure = Effect.fail(error)
        cut(request)
      })
    }
    const begin = Deferred.succeed(started, undefined)
    const call = service.run(Effect.andThen(begin, Deferred.await(sent)), {
      ...options,
      timeout: 0,
      onOutcome: (outcome) => Effect.andThen(begin, isCut(outcome) ? Effect.sync(() => cut(request)) : Effect.void)
    })
    const watcher = yield* Effect.forkScoped(Effect.interruptible(Effect.ignore(call)))
    // The request's scope closes once the platform has stopped sending. If the client has left, it interrupts the call.
    yield* Effect.addFinalizer(() =>
      failure !== undefined || outgoing.writableEnded
        ? Effect.andThen(Deferred.complete(sent, failure ?? Effect.void), Fiber.await(watcher))
        : Effect.void
    )
    yield* Deferred.await(started)
  })

export const trackBody = (
  service: Service,
  request: HttpServerRequest,
  response: Response,
  route: Route
): Effect.Effect<Response, never, Scope> => {
  const { body } = response
  if ((body._tag !== "Stream" && body._tag !== "Raw") || request.method === "HEAD") return Effect.succeed(response)
  const options: CallOptions = {
    description: bodyOf(route.description()),
    operation: bodyOf(route.operation()),
    guessed: route.isGuess,
    limitedAs: route.limitedAs,
    request,
    detached: true,
    // The handler has done its work, so it is too late for a refusal.
    essential: true
  }
  if (body._tag === "Stream") return trackStream(service, request, response, body, options)
  const outgoing = responseOf(request)
  return outgoing !== undefined && (isNodeReadable(body.body) || body.body instanceof ReadableStream)
    ? Effect.as(watchPipe(service, request, outgoing, body.body, options), response)
    : Effect.succeed(response)
}
