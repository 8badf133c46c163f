/**
 * Where the platform of Effect 3 needs help to send our answer and to report its cause.
 */
import * as HttpApp from "@effect/platform/HttpApp"
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import type { HttpServerResponse } from "@effect/platform/HttpServerResponse"
import * as Cause from "effect/Cause"
import type * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Stopped } from "./errorResponse.js"
import { responseOf } from "./native.js"

export const beforeResponse: (handler: HttpApp.PreResponseHandler) => Effect.Effect<void, never, HttpServerRequest> =
  HttpApp.appendPreResponseHandler

export const errorsOf = (cause: Cause.Cause<unknown>): ReadonlyArray<unknown> => [
  ...Cause.failures(cause),
  ...Cause.defects(cause)
]

/** The server has already given the request its span. */
export const traced = <E, R>(
  context: Context.Context<never>,
  app: (context: Context.Context<never>) => HttpApp.Default<E, R>
): HttpApp.Default<E, R> => app(context)

/** For the line that the server's logger writes once the answer is sent. */
export const annotateAnswer = (annotations: Readonly<Record<string, unknown>>): Effect.Effect<void> =>
  FiberRef.update(FiberRef.currentLogAnnotations, HashMap.union(HashMap.fromIterable(Object.entries(annotations))))

/**
 * Middleware around ours gets the answer as a response, so that its `catchAllCause` does not make a 500 of it. The
 * request fails only in the last step before sending. The platform then sends the response that the cause carries, and
 * its logger, its span and the request's scope see the failure.
 */
export const answer = (
  response: HttpServerResponse,
  stopped: Stopped
): Effect.Effect<HttpServerResponse, never, Scope> =>
  Effect.withFiberRuntime((fiber) => {
    // Those of stopped work, such as the one for CORS, do not flow back by themselves.
    const handlers = (stopped.work ?? fiber).getFiberRef(HttpApp.currentPreResponseHandlers)
    let state: "answered" | "failed" | "sent" = "answered"
    const failOnce: HttpApp.PreResponseHandler = (request, final) => {
      state = state === "answered" && final.body === response.body ? "failed" : "sent"
      if (state === "failed")
        return Effect.failCause(Cause.sequential(stopped.cause as Cause.Cause<never>, Cause.die(final)))
      return Option.isSome(handlers) ? handlers.value(request, final) : Effect.succeed(final)
    }
    // The platform does not recover twice, which it would have to if other middleware had failed with this response.
    const sendIfLost = Effect.sync(() => {
      const outgoing = responseOf(stopped.request)
      if (state !== "failed" || outgoing?.headersSent !== false || response.body._tag !== "Uint8Array") return
      outgoing.writeHead(response.status, response.headers)
      outgoing.end(response.body.body)
    })
    return FiberRef.set(HttpApp.currentPreResponseHandlers, Option.some(failOnce)).pipe(
      // A logger among the middleware sees no failure, only this.
      Effect.zipRight(annotateAnswer({ "inflight.error": stopped.error.message })),
      Effect.zipRight(Effect.addFinalizer(() => sendIfLost)),
      Effect.as(response)
    )
  })
