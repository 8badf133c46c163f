/**
 * One request and its response, inside a call that is already running.
 */
import { Transaction } from "@effect-inflight/core"
import { reference } from "@effect-inflight/core/adapter"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { RequestOptions } from "../../RequestOptions.js"
import { type Halves, holdIn } from "./effect/clients.js"
import { faultOf, toError } from "./effect/errors.js"
import { noteHiddenPath } from "./hiddenPath.js"
import { outgoing } from "./request.js"
import { buffered } from "./response.js"

/** Whether the request that is being sent has a call already, so that `TrackedClient.layer` must let it through. */
export const Tracked = reference("@effect-inflight/http/Tracked", false)

/** A client of the sending half alone, for requests that have been prepared. */
export const senderOf = ({ postprocess }: Halves): HttpClient.HttpClient =>
  HttpClient.makeWith<HttpClientError, never, HttpClientError, never>(postprocess, Effect.succeed)

/** A client beneath us that filters statuses puts the unread response in its error. This replaces that response. */
export const mapRejected = (
  sent: Effect.Effect<HttpClientResponse, HttpClientError>,
  replace: (response: HttpClientResponse) => Effect.Effect<HttpClientResponse>
): Effect.Effect<HttpClientResponse, HttpClientError> =>
  Effect.matchEffect(sent, {
    onSuccess: Effect.succeed,
    onFailure: (error) => {
      const fault = faultOf(error)
      return fault.reason === "StatusCode"
        ? Effect.flatMap(replace(fault.response), (response) => Effect.fail(toError({ ...fault, response })))
        : Effect.fail(error)
    }
  })

/** Sends the request with the time left and waits for the headers. Closing the scope frees the socket. */
export const send = (
  client: HttpClient.HttpClient,
  request: HttpClientRequest,
  options: RequestOptions,
  scope: Scope.Scope
): Effect.Effect<HttpClientResponse, HttpClientError> => {
  const own = (response: HttpClientResponse): Effect.Effect<void> =>
    Effect.all([holdIn(scope, response), noteHiddenPath(response), Transaction.heartbeat], { discard: true })
  const sent = Transaction.remaining.pipe(
    Effect.flatMap((left) => HttpClient.withScope(client).execute(outgoing(request, options, left))),
    Effect.provide(Context.add(Context.make(Scope.Scope, scope), Tracked, true)),
    Effect.tap(own)
  )
  // The error outlives the socket, so its body is read now.
  return mapRejected(sent, (response) =>
    Effect.orElseSucceed(Effect.andThen(own(response), buffered(response, options.maxBodySize)), () => response)
  )
}

/** Sends the request and reads the whole response. */
export const exchange = (
  client: HttpClient.HttpClient,
  request: HttpClientRequest,
  options: RequestOptions
): Effect.Effect<HttpClientResponse, HttpClientError> =>
  Effect.scopedWith((scope) =>
    Effect.flatMap(send(client, request, options, scope), (response) => buffered(response, options.maxBodySize))
  )
