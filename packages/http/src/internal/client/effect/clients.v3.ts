/**
 * Takes a client apart, and ties its sockets to a scope. Effect 3 has the means, but leaves them out of its types.
 */
import type * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Effect from "effect/Effect"
import { globalValue } from "effect/GlobalValue"
import * as Scope from "effect/Scope"
import { discard } from "../native.js"

/** The two halves of a client: what rewrites a request, such as a base URL, and what sends the result. */
export interface Halves {
  readonly preprocess: HttpClient.HttpClient.Preprocess<HttpClientError, never>
  readonly postprocess: HttpClient.HttpClient.Postprocess<HttpClientError>
}

export const halvesOf = (client: HttpClient.HttpClient): Halves => {
  const { postprocess, preprocess } = client as Partial<Halves>
  return preprocess && postprocess
    ? { preprocess, postprocess }
    : { preprocess: Effect.succeed, postprocess: Effect.flatMap((request) => client.execute(request)) }
}

const scopedRequests = globalValue(
  "@effect/platform/HttpClient/scopedRequests",
  () => new WeakMap<HttpClientRequest, AbortController>()
)

/** A `withScope` above us knows a request by its identity, so it would lose its hold on our copy. */
export const keepScope = (request: HttpClientRequest, copy: HttpClientRequest): HttpClientRequest => {
  const controller = scopedRequests.get(request)
  if (controller !== undefined) scopedRequests.set(copy, controller)
  return copy
}

/** Our own `withScope` loses its hold in the same way, when a wrapper beneath it copies the request. */
export const holdIn = (scope: Scope.Scope, response: HttpClientResponse): Effect.Effect<void> =>
  Scope.addFinalizer(
    scope,
    Effect.sync(() => discard(response))
  )
