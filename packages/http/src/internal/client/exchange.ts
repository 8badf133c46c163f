/**
 * One request and its response, inside a call that is already running.
 */
import { Transaction } from "@effect-inflight/core"
import * as HttpClient from "@effect/platform/HttpClient"
import { type HttpClientError, ResponseError } from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { RequestOptions } from "../../RequestOptions.js"
import * as DeadlineHeaders from "../deadlineHeaders.js"
import { abort } from "./native.js"
import { buffered } from "./response.js"

/** Sends the request with the time left and waits for the headers. Closing the scope frees the socket. */
export const send = (
  client: HttpClient.HttpClient,
  request: HttpClientRequest.HttpClientRequest,
  options: RequestOptions,
  scope: Scope.Scope
): Effect.Effect<HttpClientResponse, HttpClientError> => {
  // `withScope` loses its hold on a request that a wrapper beneath it copies, as `followRedirects` does.
  const own = (response: HttpClientResponse): Effect.Effect<void> =>
    Effect.zipRight(
      Scope.addFinalizer(
        scope,
        Effect.sync(() => abort(response))
      ),
      Transaction.heartbeat
    )

  return Transaction.remaining.pipe(
    // This is always a copy, as it must be: `withScope` ties an aborted signal to the request object for good.
    Effect.map((left) =>
      HttpClientRequest.setHeaders(request, DeadlineHeaders.write(options.deadlineHeader ?? "connect", left))
    ),
    Effect.flatMap((copy) => Scope.extend(HttpClient.withScope(client).execute(copy), scope)),
    Effect.tap(own),
    // A client beneath us that filters statuses puts the unread response in its error, which outlives the socket.
    Effect.catchIf(
      (error): error is ResponseError => error._tag === "ResponseError" && error.reason === "StatusCode",
      (error) =>
        Effect.zipRight(own(error.response), buffered(error.response, options.maxBodySize)).pipe(
          Effect.orElseSucceed(() => error.response),
          Effect.flatMap((response) => new ResponseError({ ...error, response }))
        )
    )
  )
}

/** Sends the request and reads the whole response. */
export const exchange = (
  client: HttpClient.HttpClient,
  request: HttpClientRequest.HttpClientRequest,
  options: RequestOptions
): Effect.Effect<HttpClientResponse, HttpClientError> =>
  Effect.scopedWith((scope) =>
    Effect.flatMap(send(client, request, options, scope), (response) => buffered(response, options.maxBodySize))
  )
