/**
 * What @effect/platform keeps on its objects but leaves out of its types. On a transport or server that has none of it,
 * each function here finds nothing and does nothing.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import * as Effect from "effect/Effect"

/** Splits a client into what rewrites a request, such as a base URL, and what sends the result. */
export const split = (
  client: HttpClient.HttpClient
): {
  readonly prepare: HttpClient.HttpClient.Preprocess<HttpClientError, never>
  readonly sender: HttpClient.HttpClient
} => {
  const { postprocess, preprocess } = client as {
    readonly preprocess?: HttpClient.HttpClient.Preprocess<HttpClientError, never>
    readonly postprocess?: HttpClient.HttpClient.Postprocess<HttpClientError>
  }
  const unchanged: HttpClient.HttpClient.Preprocess<HttpClientError, never> = Effect.succeed
  return preprocess && postprocess
    ? { prepare: preprocess, sender: HttpClient.makeWith(postprocess, unchanged) }
    : { prepare: unchanged, sender: client }
}

interface NativeResponse {
  readonly controller?: AbortController
  readonly original?: NativeResponse
  readonly source?: { readonly errored?: unknown; readonly body?: { readonly errored?: unknown } | null }
}

/** Closes the socket of a response whose body nobody will read. */
export const abort = (response: HttpClientResponse): void => (response as NativeResponse).controller?.abort()

/** The error that cut a body. The two Node transports do not report one that came before the first read. */
export const readError = (response: HttpClientResponse): unknown => {
  const { source } = (response as NativeResponse).original ?? (response as NativeResponse)
  return source?.errored ?? source?.body?.errored ?? undefined
}
