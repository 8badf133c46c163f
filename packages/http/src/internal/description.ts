import type { HttpMethod } from "@effect/platform/HttpMethod"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"

export const withoutQuery = (url: string): string => url.split(/[?#]/, 1)[0] as string

/** A URL without credentials, query or fragment, any of which may be a secret. */
export const publicUrl = (url: string): string => {
  if (!/^\s*([a-z][a-z\d+.-]*:|\/\/[^/]*@)/i.test(url)) return withoutQuery(url)
  // Where the credentials of a malformed URL end is anyone's guess.
  if (!URL.canParse(url)) return "(invalid URL)"
  const { host, pathname, protocol } = new URL(url)
  return host === "" ? protocol : `${protocol}//${host}${pathname}`
}

/** With its port, unless that is the scheme's own. A relative URL has none. */
export const hostOf = (url: string): string | undefined => (URL.canParse(url) && new URL(url).host) || undefined

export const describe = (method: string, url: string): string => `${method} ${publicUrl(url)}`

/** What an error may hold of a request: no payload, no headers, and the public URL. */
export const publicRequest = (request: {
  readonly method: string
  readonly url: string
}): HttpClientRequest.HttpClientRequest => HttpClientRequest.make(request.method as HttpMethod)(publicUrl(request.url))

const isNumber = (segment: string): boolean => /^[\d.,:_+-]+$/.test(segment) && /\d/.test(segment)

/** A UUID, a long run of hex digits, or an address such as an e-mail's. */
const plainId = /[\da-f]{8}-[\da-f]{4}-|^[\da-f]{16,}$|^[^@]*@.[^.]*\.|%40/i

/** A name that holds a number, as `v2`, `oauth2`, `v1beta1` and `sha256` do. */
const numberedName = /^(?:[a-z]+\d{1,3}[a-z]{0,2}|v\d+[a-z]+\d*|\d[a-z]+|[a-z]*)$/i

// A part such as `ord_9f8Kq2` or `order-1042` gives the whole segment away.
const isId = (segment: string): boolean =>
  isNumber(segment) ||
  plainId.test(segment) ||
  !segment.split(/%[\da-f]{2}|[^a-z\d]/i).every((part) => numberedName.test(part))

/** A path with `:id` for each segment that looks like an id, for when no route says which they are. */
export const withoutIds = (path: string): string =>
  path.replace(/[^/]+/g, (segment) => (isId(segment) ? ":id" : segment))
