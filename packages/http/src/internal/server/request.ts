/**
 * One incoming request as a call.
 */
import { type Service, TransactionService } from "@effect-inflight/core"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as DeadlineHeaders from "../deadlineHeaders.js"
import { publicUrl } from "../description.js"
import { Connections } from "./connections.js"
import * as ErrorResponse from "./errorResponse.js"
import { contextOf, type Fiber, serviceIn, withFiber } from "./fiber.js"
import { answer, beforeResponse, errorsOf, traced } from "./handling.js"
import { requestOf } from "./native.js"
import type { Options } from "./options.js"
import { Route, routeIn } from "./route.js"
import { trackBody } from "./streamedBody.js"
import { holdUpload, lingerAfterAnswer } from "./upload.js"

type Response = HttpServerResponse.HttpServerResponse

export type App<E = never, R = never> = Effect.Effect<Response, E, R | HttpServerRequest>

const sayClose = (request: HttpServerRequest, response: Response): Response => {
  // HTTP/2 forbids the header.
  if (requestOf(request)?.httpVersionMajor === 2) return response
  lingerAfterAnswer(request)
  return HttpServerResponse.setHeader(response, "connection", "close")
}

// A failure becomes a response further out, where only a pre-response handler can reach it.
const closeIfDraining = <E, R>(service: Service, request: HttpServerRequest, app: App<E, R>): App<E, R> =>
  Effect.matchCauseEffect(app, {
    onSuccess: (response) =>
      Effect.map(service.isDraining, (draining) => (draining ? sayClose(request, response) : response)),
    onFailure: (cause) =>
      service.isDraining.pipe(
        Effect.flatMap((draining) =>
          draining ? beforeResponse((_, response) => Effect.sync(() => sayClose(request, response))) : Effect.void
        ),
        Effect.andThen(Effect.failCause(cause))
      )
  })

const asCall = <E, R>(
  service: Service,
  request: HttpServerRequest,
  context: Context.Context<never>,
  app: App<E, R>,
  options: Options
): App<E, R | Scope> => {
  const budget = DeadlineHeaders.read(request.headers)
  if (typeof budget !== "number") {
    lingerAfterAnswer(request)
    return Effect.succeed(ErrorResponse.forMalformed(request, budget))
  }

  const { method } = request
  const url = publicUrl(requestOf(request)?.url ?? request.originalUrl)
  const description = `${method} ${url}`
  const route = new Route(method, url, context)
  const handler = routeIn(context)?.uninterruptible ? Effect.uninterruptible(app) : app
  let work: Fiber | undefined

  const call = service.run(
    withFiber((fiber) => {
      route.follow((work = fiber))
      return Effect.matchCauseEffect(handler, {
        onSuccess: (response) => {
          route.learn()
          return trackBody(service, request, response, { description, operation: route.operation })
        },
        onFailure: (cause) => {
          route.learn()
          return Effect.failCause(cause)
        }
      })
    }),
    {
      description,
      operation: route.operation,
      request,
      labels: options.labels?.(request),
      timeout: options.timeout,
      budget: budget === Infinity ? undefined : budget
    }
  )

  const releaseUpload = holdUpload(request)
  // The server runs its app uninterruptibly, where a hang-up would go unseen. The handler of errors is inside the
  // region, so that it makes no response for a client that has left: sending one would never finish.
  return Effect.interruptible(
    Effect.matchCauseEffect(call, {
      onSuccess: (response) => {
        releaseUpload?.(false)
        return Effect.succeed(response)
      },
      onFailure: (cause): App<E, Scope> => {
        const error = ErrorResponse.onlyStop(errorsOf(cause))
        releaseUpload?.(error !== undefined)
        if (error === undefined) return Effect.failCause(cause as Cause.Cause<E>)
        lingerAfterAnswer(request)
        const stopped = { request, error, cause, work }
        return answer(ErrorResponse.forStop(stopped), stopped)
      }
    })
  )
}

export const track = <E, R>(app: App<E, R>, options: Options): App<E, R | TransactionService | Scope> =>
  withFiber((fiber) => {
    const context = contextOf(fiber) as Context.Context<HttpServerRequest | TransactionService>
    const request = Context.get(context, HttpServerRequest)
    const service = Context.get(context, TransactionService)
    serviceIn(context, Connections.tag)?.discover(request)
    if (options.skip?.(request)) return closeIfDraining(service, request, app)
    const call = traced(context, (context) => asCall(service, request, context, app, options))
    return closeIfDraining(service, request, call)
  })
