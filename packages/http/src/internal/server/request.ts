/**
 * One incoming request as a call.
 */
import { type Service, type Transaction, TransactionService } from "@effect-inflight/core"
import { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import type * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { FailedResponse } from "../../FailedResponse.js"
import * as DeadlineHeaders from "../deadlineHeaders.js"
import { publicUrl } from "../description.js"
import { holdContext } from "./callContext.js"
import { Connections } from "./connections.js"
import * as ErrorResponse from "./errorResponse.js"
import { contextOf, type Fiber, serviceIn, withFiber } from "./fiber.js"
import { annotateAnswer, answer, beforeResponse, errorsOf, traced } from "./handling.js"
import { Mount } from "./mount.js"
import { requestOf } from "./native.js"
import { check, type Options } from "./options.js"
import { Route, routeIn } from "./route.js"
import { clearRouteCheck, type RouteCheck, setRouteCheck } from "./routeCheck.js"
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

const budgetOf = (
  request: HttpServerRequest,
  { deadlineHeaders = true }: Options
): number | DeadlineHeaders.Malformed =>
  (typeof deadlineHeaders === "function" ? deadlineHeaders(request) : deadlineHeaders)
    ? DeadlineHeaders.read(request.headers)
    : Infinity

const asCall = <E, R>(
  service: Service,
  request: HttpServerRequest,
  context: Context.Context<never>,
  app: App<E, R>,
  mount: Mount
): App<E, R | Scope> => {
  const { layout, options } = mount
  const budget = budgetOf(request, options)
  if (typeof budget !== "number") {
    lingerAfterAnswer(request)
    return Effect.succeed(ErrorResponse.forMalformed(request, budget))
  }

  const route = new Route(mount, request.method, publicUrl(requestOf(request)?.url ?? request.originalUrl), context)
  const handler = layout.uninterruptible || routeIn(context)?.uninterruptible ? Effect.uninterruptible(app) : app
  let work: Fiber | undefined
  /** The handler's own answer, if its status makes the call fail. */
  let failed: Response | undefined
  let ended: Transaction | undefined

  const begin = (fiber: Fiber): RouteCheck => {
    const given = contextOf(fiber)
    const hold = (fiber: Fiber): void => holdContext(fiber, context, given, route.description)
    route.follow((work = fiber))
    hold(fiber)
    return (routed, how) => {
      if (routed !== fiber) hold(routed)
      return route.meetLimits(routeIn(contextOf(routed)), how)
    }
  }

  const end = (routeCheck: RouteCheck): void => {
    route.learn()
    clearRouteCheck(request, routeCheck)
  }

  const call = service.run(
    withFiber((fiber) => {
      const routeCheck = begin(fiber)
      setRouteCheck(request, routeCheck)
      return handler.pipe(
        Effect.ensuring(Effect.sync(() => end(routeCheck))),
        Effect.flatMap((response) => trackBody(service, request, response, route)),
        Effect.filterOrFail(
          ({ status }) => status < 500,
          (response) => new FailedResponse({ status: (failed = response).status })
        )
      )
    }),
    {
      description: route.description(),
      describe: route.description,
      operation: route.operation,
      guessed: route.isGuess,
      limitedAs: route.limitedAs,
      refusable: route.isRefusable,
      hasStarted: route.hasStarted,
      request,
      labels: options.labels?.(request),
      timeout: options.timeout,
      budget: budget === Infinity ? undefined : budget,
      onOutcome: ({ transaction }) => {
        ended = transaction
        // Work that was stopped may still be in its handler, and not have looked yet.
        route.learn()
        return route.wasUnchecked ? mount.warnIfLimited(service, route.limitedAs()) : Effect.void
      }
    }
  )

  const annotated = ({ status }: Response): Effect.Effect<void, never, HttpServerRequest> =>
    ended !== undefined && (status === 503 || status === 504)
      ? annotateAnswer(service.logAnnotations(ended))
      : Effect.void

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
        if (error === undefined) {
          return failed ? Effect.as(annotated(failed), failed) : Effect.failCause(cause as Cause.Cause<E>)
        }
        lingerAfterAnswer(request)
        const stopped = { request, error, cause, work, started: route.hasStarted() }
        const response = ErrorResponse.forStop(stopped)
        return Effect.andThen(annotated(response), answer(response, stopped))
      }
    })
  )
}

export const track = <E, R>(app: App<E, R>, mount: Mount): App<E, R | TransactionService | Scope> =>
  withFiber((fiber) => {
    const context = contextOf(fiber) as Context.Context<HttpServerRequest | TransactionService>
    const request = Context.get(context, HttpServerRequest)
    const service = Context.get(context, TransactionService)
    serviceIn(context, Connections.tag)?.discover(request)
    if (mount.options.skip?.(request)) return closeIfDraining(service, request, app)
    const call = traced(context, (context) => asCall(service, request, context, app, mount))
    return closeIfDraining(service, request, call)
  })

/** The global middleware for a router that does not list its routes, any of which may be uninterruptible. */
export const aroundLayerRouter = (
  options: Options
): Effect.Effect<<E>(app: App<E>) => App<E, Scope>, never, TransactionService> =>
  Effect.gen(function* () {
    yield* check(options)
    const service = yield* TransactionService
    const mount = new Mount(options, { hasRouter: true, uninterruptible: true })
    return <E>(app: App<E>) => Effect.provideService(track(app, mount), TransactionService, service)
  })
