/**
 * How the server of Effect 4 is made to send our answer and to report its cause.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as HttpEffect from "effect/http/HttpEffect"
import * as HttpMiddleware from "effect/http/HttpMiddleware"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import type { Span } from "effect/Tracer"
import type { Stopped } from "./errorResponse.js"

export const beforeResponse: (handler: HttpEffect.PreResponseHandler) => Effect.Effect<void, never, HttpServerRequest> =
  HttpEffect.appendPreResponseHandler

export const errorsOf = (cause: Cause.Cause<unknown>): ReadonlyArray<unknown> =>
  cause.reasons.flatMap((reason) =>
    reason._tag === "Fail" ? [reason.error] : reason._tag === "Die" ? [reason.defect] : []
  )

/** A server without a tracer or middleware makes no span, and the call would not know the request's trace. */
export const traced = <E, R>(
  app: Effect.Effect<HttpServerResponse, E, R>,
  span: Span | undefined
): Effect.Effect<HttpServerResponse, E, R | HttpServerRequest> =>
  span?.kind === "server" ? app : HttpMiddleware.tracer(app)

/** An interrupted read of the body leaves the socket open, so there is nothing to hold. */
export const holdUpload: (request: HttpServerRequest) => ((answering: boolean) => void) | undefined = () => undefined

/**
 * The server sends the response that a cause carries as a defect, and its logger, its span and the request's scope see
 * the rest. Our errors become defects too, because the app's type does not have them.
 */
export const answer = (response: HttpServerResponse, { cause }: Stopped): Effect.Effect<HttpServerResponse> =>
  Effect.failCause(
    Cause.fromReasons([
      ...cause.reasons.map((reason) =>
        reason._tag === "Fail" ? Cause.makeDieReason(reason.error).annotate(Cause.reasonAnnotations(reason)) : reason
      ),
      Cause.makeDieReason(response)
    ])
  )
