/**
 * What the platform keeps on its responses but leaves out of their types. On a transport that has none of it, each
 * function here finds nothing and does nothing.
 */
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"

interface NodeReadable extends AsyncIterable<Uint8Array> {
  readonly errored: unknown
  readonly readableDidRead: boolean
  readonly destroy: () => void
}

export type NativeBody = ReadableStream<Uint8Array> | NodeReadable

/** A web `Response`, undici's response, or Node's, which is its own body. */
type Source = Partial<NodeReadable> & {
  readonly body?: NativeBody | null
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

const bodyOf = (response: HttpClientResponse): NativeBody | undefined => {
  const { source } = unwrap(response)
  return source?.body ?? (source?.destroy === undefined ? undefined : (source as NodeReadable))
}

/**
 * The transport's own stream, for its own response or the platform's wrapper of that. One that merely inherits their
 * fields may have changed how it is read.
 */
export const nativeBody = (response: HttpClientResponse): NativeBody | undefined =>
  (Object.hasOwn(response, "original") || Object.hasOwn(response, "source")) &&
  Object.hasOwn(unwrap(response), "source")
    ? bodyOf(response)
    : undefined

/** Whether someone has read from the body already, as a client beneath us that logs it does. */
export const wasRead = (response: HttpClientResponse): boolean =>
  unwrap(response).source?.bodyUsed ?? (bodyOf(response) as NodeReadable | undefined)?.readableDidRead === true

/** Whether fetch followed a redirect to get the response. */
export const wasRedirected = (response: HttpClientResponse): boolean => unwrap(response).source?.redirected === true

/** Closes the socket of a response whose body nobody will read. */
export const discard = (response: HttpClientResponse): void => {
  const body = bodyOf(response)
  if (body === undefined) (response as NativeResponse).controller?.abort()
  else if (!("getReader" in body)) body.destroy()
  else if (!body.locked) body.cancel().catch(() => {})
}

/** The error that cut a Node stream. */
export const readError = (response: HttpClientResponse): unknown => {
  const body = bodyOf(response)
  return body === undefined || "getReader" in body ? undefined : (body.errored ?? undefined)
}
