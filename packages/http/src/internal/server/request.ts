/**
 * One incoming request as a call.
 */
import { type Service, TransactionService } from "@effect-inflight/core"
import * as HttpApp from "@effect/platform/HttpApp"
import * as HttpRouter from "@effect/platform/HttpRouter"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import type { Options } from "../../TrackedServer.js"
import { Connections } from "./connections.js"
import * as DeadlineHeaders from "../deadlineHeaders.js"
import { describe } from "../description.js"
import * as ErrorResponse from "./errorResponse.js"
import { trackBody } from "./streamedBody.js"

type Response = HttpServerResponse.HttpServerResponse

const sayClose = HttpServerResponse.setHeader("connection", "close")

// A failure becomes a response further out, where only a pre-response handler can reach it.
const closeIfDraining = <E, R>(service: Service, app: Effect.Effect<Response, E, R>): Effect.Effect<Response, E, R> =>
  Effect.matchCauseEffect(app, {
    onSuccess: (response) => Effect.map(service.isDraining, (draining) => (draining ? sayClose(response) : response)),
    onFailure: (cause) =>
      HttpApp.appendPreResponseHandler((_, response) => Effect.succeed(sayClose(response))).pipe(
        Effect.whenEffect(service.isDraining),
        Effect.zipRight(Effect.failCause(cause))
      )
  })

const asCall = <E, R>(
  service: Service,
  request: HttpServerRequest,
  app: Effect.Effect<Response, E, R>,
  options: Options
): Effect.Effect<Response, E, R | Scope> => {
  const budget = DeadlineHeaders.read(request.headers)
  if (Either.isLeft(budget)) return Effect.succeed(ErrorResponse.forMalformed(budget.left))

  const description = describe(request.method, request.originalUrl)
  let started = false
  const work = Effect.suspend(() => {
    started = true
    return Effect.flatMap(app, (response) => trackBody(service, request, response, description))
  })
  const call = service.run(work, {
    description,
    request,
    labels: options.labels?.(request),
    timeout: options.timeout,
    budget: budget.right === Infinity ? undefined : budget.right
  })
  // The server runs its app uninterruptibly, where a hang-up would go unseen. The handler of errors is inside the
  // region, so that it makes no response for a client that has left: sending one would never finish.
  return Effect.interruptible(
    Effect.catchAllCause(call, (cause) => {
      const response = ErrorResponse.forCause(cause, started)
      return response === undefined ? Effect.failCause(cause as Cause.Cause<E>) : Effect.succeed(response)
    })
  )
}

export const track = <E, R>(
  app: HttpApp.Default<E, R>,
  options: Options
): HttpApp.Default<E, R | TransactionService | Scope> =>
  Effect.contextWithEffect((context: Context.Context<HttpServerRequest | TransactionService>) => {
    const request = Context.get(context, HttpServerRequest)
    const service = Context.get(context, TransactionService)
    Option.getOrUndefined(Context.getOption(context, Connections.tag))?.discover(request)
    if (options.skip?.(request)) return closeIfDraining(service, app)

    const route = Option.getOrUndefined(Context.getOption(context, HttpRouter.RouteContext))?.route
    return closeIfDraining(
      service,
      asCall(service, request, route?.uninterruptible ? Effect.uninterruptible(app) : app, options)
    )
  })
