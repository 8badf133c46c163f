import { illegal } from "@effect-inflight/core/adapter"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import { publicUrl } from "../description.js"

/** Where a service lives. */
export interface Address {
  /** Without credentials. */
  readonly url: URL
  readonly authorize: (request: HttpClientRequest.HttpClientRequest) => HttpClientRequest.HttpClientRequest
}

/** A URL holds its credentials as escaped bytes. `basicAuth` takes text, and would send it as Latin-1 or refuse it. */
const basic = (username: string, password: string): string =>
  `Basic ${btoa(`${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))))}`

export const parseBase = (baseUrl: string | URL): Effect.Effect<Address> => {
  const url = URL.canParse(baseUrl) ? new URL(baseUrl) : undefined
  if (url === undefined || !/^https?:$/.test(url.protocol)) {
    return Effect.die(
      illegal(`baseUrl is ${JSON.stringify(publicUrl(String(baseUrl)))}, but must be an absolute http or https URL`)
    )
  }
  // fetch refuses a URL with credentials, and quotes it whole as it does so.
  const { password, username } = url
  url.username = url.password = url.hash = ""
  const authorize: Address["authorize"] =
    username === "" && password === ""
      ? (request) => request
      : HttpClientRequest.setHeader("authorization", basic(username, password))
  return Effect.succeed({ url, authorize })
}

/** Puts a path, and its query, under the base. Only the path and query of the base change, so its origin cannot. */
export const join = (base: URL, path: string): Effect.Effect<URL> => {
  const [, pathname = "", query = ""] = /^([^?#]*)(?:\?([^#]*))?/.exec(path) ?? []
  const folder = base.pathname.replace(/\/?$/, "/")
  const url = new URL(base)
  if (pathname !== "") url.pathname = folder + pathname.replace(/^[/\\]+/, "")
  if (/^\s*[a-z][a-z\d+.-]*:\/\//i.test(path) || !`${url.pathname}/`.startsWith(folder)) {
    return Effect.die(illegal(`path is ${JSON.stringify(publicUrl(path))}, but must be a path under the base URL`))
  }
  url.search = [base.search.slice(1), query].filter((part) => part !== "").join("&")
  return Effect.succeed(url)
}
