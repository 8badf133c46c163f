/**
 * A tracked client that can stand in for the plain one: it returns at the headers, and has the same errors. Nobody can
 * tell whether a body will ever be read, so the request's call ends at the headers and reading the body is another.
 */
import {
  type Cancelled,
  Errors,
  isTimeoutError,
  type Service,
  type TimeoutError,
  Transaction
} from "@effect-inflight/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import type { RequestOptions } from "../../RequestOptions.js"
import { publicRequest } from "../description.js"
import { chunks, readAll } from "./body.js"
import { bodyError } from "./bodyError.js"
import { halvesOf, keepScope } from "./effect/clients.js"
import { monotonicNanos } from "./effect/environment.js"
import { type BodyError, toError } from "./effect/errors.js"
import { mapRejected, Tracked } from "./exchange.js"
import { noteHiddenPath } from "./hiddenPath.js"
import { discard } from "./native.js"
import { optionsFor } from "./options.js"
import { outgoing } from "./request.js"
import { unread } from "./response.js"

const now: Effect.Effect<number> = Effect.map(monotonicNanos, (nanos) => Number(nanos / 1000n) / 1000)

/** The response with a body that is read in a call of its own, whole by the deadline or as a stream without one. */
const trackBody = (
  service: Service,
  response: HttpClientResponse,
  ofRequest: RequestOptions,
  deadline: number
): HttpClientResponse => {
  const options: RequestOptions = {
    ...ofRequest,
    description: `${ofRequest.description} (response body)`,
    // It has its request's operation, whose row of timings would otherwise count each request twice.
    guessed: () => true,
    essential: true,
    timeout: 0,
    budget: undefined
  }
  const asBodyError = (error: BodyError | TimeoutError | Cancelled): BodyError =>
    Errors.is(error) ? bodyError(response, error.message, error) : error
  // A call that ends before it starts has not touched the socket.
  const release = Effect.sync(() => discard(response))

  const read = readAll(response, options.maxBodySize)
  const whole = Effect.flatMap(now, (time) => service.run(read, { ...options, budget: Math.max(0, deadline - time) }))
  return unread(
    response,
    Effect.onError(Effect.mapError(whole, asBodyError), () => release),
    () => service.stream(chunks(response), options).pipe(Stream.mapError(asBodyError), Stream.ensuring(release))
  )
}

/** `retryTransient` repeats every `Transport` error, and cancelled work must stay cancelled. */
const asRequestError = (request: HttpClientRequest, cause: TimeoutError | Cancelled): HttpClientError =>
  toError({
    reason: isTimeoutError(cause) ? "Transport" : "Encode",
    request: publicRequest(request),
    description: cause.message,
    cause
  })

export const dropIn = (
  service: Service,
  client: HttpClient.HttpClient,
  defaults: RequestOptions
): HttpClient.HttpClient => {
  const { postprocess, preprocess } = halvesOf(client)

  const untilHeaders = (
    request: HttpClientRequest,
    options: RequestOptions
  ): Effect.Effect<HttpClientResponse, HttpClientError> =>
    Effect.flatMap(Transaction.current, (call) => {
      const { labels, remaining } = Option.getOrThrow(call)
      const copy = keepScope(request, outgoing(request, options, remaining))
      return Effect.flatMap(now, (time) => {
        const track = (response: HttpClientResponse): Effect.Effect<HttpClientResponse> =>
          Effect.map(noteHiddenPath(response), () =>
            trackBody(service, response, { ...options, labels }, time + Duration.toMillis(remaining))
          )
        const sent = Effect.provideService(postprocess(Effect.succeed(copy)), Tracked, true)
        return mapRejected(Effect.flatMap(sent, track), track)
      })
    })

  const track = (request: HttpClientRequest): Effect.Effect<HttpClientResponse, HttpClientError> =>
    Effect.flatMap(optionsFor(request, defaults), (options) =>
      Effect.mapError(service.run(untilHeaders(request, options), options), (error) =>
        Errors.is(error) ? asRequestError(request, error) : error
      )
    )

  return HttpClient.makeWith(
    (request) =>
      Effect.flatMap(Tracked, (tracked) => (tracked ? postprocess(request) : Effect.flatMap(request, track))),
    preprocess
  )
}
