/**
 * What @effect/platform keeps on its objects but leaves out of its types. On a transport that has none of it, each
 * function here finds nothing and does nothing.
 */
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import * as Effect from "effect/Effect"
import { globalValue } from "effect/GlobalValue"

/** The two halves of a client: what rewrites a request, such as a base URL, and what sends the result. */
export interface Halves {
  readonly prepare: HttpClient.HttpClient.Preprocess<HttpClientError, never>
  readonly send: HttpClient.HttpClient.Postprocess<HttpClientError>
}

export const split = (client: HttpClient.HttpClient): Halves => {
  const { postprocess, preprocess } = client as {
    readonly preprocess?: Halves["prepare"]
    readonly postprocess?: Halves["send"]
  }
  return preprocess && postprocess
    ? { prepare: preprocess, send: postprocess }
    : { prepare: Effect.succeed, send: Effect.flatMap((request) => client.execute(request)) }
}

/** Makes a client again. Without `prepare` it is for requests that have been prepared. */
export const unsplit = (send: Halves["send"], prepare: Halves["prepare"] = Effect.succeed): HttpClient.HttpClient =>
  HttpClient.makeWith<HttpClientError, never, HttpClientError, never>(send, prepare)

const scopedRequests = globalValue(
  "@effect/platform/HttpClient/scopedRequests",
  () => new WeakMap<HttpClientRequest, AbortController>()
)

/** `HttpClient.withScope` knows a request by its identity, so it would lose its hold on a copy. */
export const keepScope = (request: HttpClientRequest, copy: HttpClientRequest): HttpClientRequest => {
  const controller = scopedRequests.get(request)
  if (controller !== undefined) scopedRequests.set(copy, controller)
  return copy
}

export interface NodeReadable extends AsyncIterable<Uint8Array> {
  readonly errored: unknown
  readonly readableDidRead: boolean
  readonly destroy: () => void
}

/** A web `Response`, undici's response, or Node's, which is its own body. */
type Source = Partial<NodeReadable> & {
  readonly body?: ReadableStream<Uint8Array> | NodeReadable | null
  readonly bodyUsed?: boolean
  readonly redirected?: boolean
}

interface NativeResponse {
  readonly controller?: AbortController
  readonly original?: NativeResponse
  readonly source?: Source
}

const unwrap = (response: HttpClientResponse): NativeResponse =>
  (response as NativeResponse).original ?? (response as NativeResponse)

/** The transport's own stream. A response that merely inherits one may have changed how it is read. */
export const nativeBody = (response: HttpClientResponse): ReadableStream<Uint8Array> | NodeReadable | undefined => {
  const inner = unwrap(response)
  if (!Object.hasOwn(response, "original") && !Object.hasOwn(response, "source")) return undefined
  if (inner.source === undefined || !Object.hasOwn(inner, "source")) return undefined
  return inner.source.body ?? (inner.source.destroy === undefined ? undefined : (inner.source as NodeReadable))
}

/** Whether someone has read from the body already, as a client beneath us that logs it does. */
export const wasRead = (response: HttpClientResponse): boolean => {
  const body = nativeBody(response)
  return body !== undefined && ("getReader" in body ? unwrap(response).source?.bodyUsed === true : body.readableDidRead)
}

/** Whether fetch followed a redirect to get the response. */
export const wasRedirected = (response: HttpClientResponse): boolean => unwrap(response).source?.redirected === true

/** Closes the socket of a response whose body nobody will read. */
export const discard = (response: HttpClientResponse): void => {
  const body = nativeBody(response)
  if (body === undefined) (response as NativeResponse).controller?.abort()
  else if ("getReader" in body) body.cancel().catch(() => {})
  else body.destroy()
}

/** The error that cut a body. The two Node transports do not report one that came before the first read. */
export const readError = (response: HttpClientResponse): unknown => {
  const body = nativeBody(response)
  return body === undefined || "getReader" in body ? undefined : (body.errored ?? undefined)
}
