import type { HttpMethod } from "@effect/platform/HttpMethod"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"

/** A URL without credentials, query or fragment, any of which may be a secret. */
export const publicUrl = (url: string): string => {
  if (!/^\s*([a-z][a-z\d+.-]*:|\/\/[^/]*@)/i.test(url)) return url.replace(/[?#].*/s, "")
  // Where the credentials of a malformed URL end is anyone's guess.
  if (!URL.canParse(url)) return "(invalid URL)"
  const { host, pathname, protocol } = new URL(url)
  return host === "" ? protocol : `${protocol}//${host}${pathname}`
}

export const describe = (method: string, url: string): string => `${method} ${publicUrl(url)}`

/** What an error may hold of a request: no payload, no headers, and the public URL. */
export const publicRequest = (request: {
  readonly method: HttpMethod
  readonly url: string
}): HttpClientRequest.HttpClientRequest => HttpClientRequest.make(request.method)(publicUrl(request.url))
