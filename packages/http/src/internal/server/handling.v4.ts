/**
 * How the server of Effect 4 is made to send our answer and to report its cause.
 */
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as HttpEffect from "effect/http/HttpEffect"
import * as HttpMiddleware from "effect/http/HttpMiddleware"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Respondable from "effect/http/HttpServerRespondable"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"
import { CurrentLogAnnotations } from "effect/References"
import type { Stopped } from "./errorResponse.js"
import { spanIn } from "./spans.js"

export const beforeResponse: (handler: HttpEffect.PreResponseHandler) => Effect.Effect<void, never, HttpServerRequest> =
  HttpEffect.appendPreResponseHandler

const errorOf = (reason: Cause.Fail<unknown> | Cause.Die): unknown =>
  reason._tag === "Fail" ? reason.error : reason.defect

export const errorsOf = (cause: Cause.Cause<unknown>): ReadonlyArray<unknown> =>
  cause.reasons.filter((reason) => reason._tag !== "Interrupt").map(errorOf)

/** A server without a tracer or middleware makes no span, and the call would not know the request's trace. */
export const traced = <E, R>(
  context: Context.Context<never>,
  app: (context: Context.Context<never>) => Effect.Effect<HttpServerResponse, E, R>
): Effect.Effect<HttpServerResponse, E, R | HttpServerRequest> =>
  spanIn(context)?.kind === "server"
    ? app(context)
    : HttpMiddleware.tracer(Effect.withFiber((fiber) => app(fiber.context)))

/** For the line that the server's logger writes. Any sooner, and the middleware around ours would take them off again. */
export const annotateAnswer = (
  annotations: Readonly<Record<string, unknown>>
): Effect.Effect<void, never, HttpServerRequest> =>
  beforeResponse((_, response) =>
    Effect.withFiber((fiber) => {
      const all = { ...fiber.getRef(CurrentLogAnnotations), ...annotations }
      fiber.setContext(Context.add(fiber.context, CurrentLogAnnotations, all))
      return Effect.succeed(response)
    })
  )

/**
 * The request fails, so that the server's logger, its span and the request's scope see why. The errors become defects,
 * because the app's type does not have them, and each can say which response it stands for.
 */
export const answer = (response: HttpServerResponse, { cause }: Stopped): Effect.Effect<HttpServerResponse> => {
  const respondable = (error: unknown): unknown =>
    Object.create(error as object, { [Respondable.symbol]: { value: () => Effect.succeed(response) } })
  return Effect.failCause(
    Cause.fromReasons(
      cause.reasons.map((reason) =>
        reason._tag === "Interrupt"
          ? reason
          : Cause.makeDieReason(respondable(errorOf(reason))).annotate(Cause.reasonAnnotations(reason))
      )
    )
  )
}
