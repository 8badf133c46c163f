/**
 * The proofs that a request's work never ran. Whatever is in doubt counts as having run.
 */
import { isCancelled, RemoteError } from "@effect-inflight/core"
import { isHttpClientError } from "@effect/platform/HttpClientError"
import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as Predicate from "effect/Predicate"
import { isRefusal } from "../refusal.js"
import { faultOf } from "./effect/errors.js"
import { type SystemError, systemError } from "./fault.js"
import { wasRedirected } from "./native.js"
import { originalOf } from "./response.js"

const isResponse = (value: unknown): value is HttpClientResponse.HttpClientResponse =>
  Predicate.hasProperty(value, HttpClientResponse.TypeId)

// The server that sent a redirect may have done the work first.
const wasRefused = (response: HttpClientResponse.HttpClientResponse): boolean =>
  isRefusal(response.status, response.headers) && !wasRedirected(originalOf(response))

/** `NetworkService` keeps the body of a refusal, and not its headers. */
const holdsRefusal = ({ status: { code, details } }: RemoteError): boolean =>
  code === "Http.503" &&
  Predicate.isTagged(details, "Cancelled") &&
  Predicate.hasProperty(details, "started") &&
  details.started === false

/** The address must be the request's own, since fetch may have failed on its way to the target of a redirect. */
const failedToReach = (url: URL, error: SystemError): boolean => {
  if (error.errors !== undefined) return error.errors.length > 0 && error.errors.every((one) => failedToReach(url, one))
  if (error.syscall === "getaddrinfo") return error.hostname === url.hostname
  const address = /^(?:\[(.*)\]|([\d.]+))$/.exec(url.hostname)
  return (
    error.syscall === "connect" &&
    error.port === Number(url.port || (url.protocol === "https:" ? 443 : 80)) &&
    (address === null || error.address === (address[1] ?? address[2]))
  )
}

export const neverRan = (value: unknown): boolean => {
  if (isCancelled(value)) return !value.started
  if (isResponse(value)) return wasRefused(value)
  if (value instanceof RemoteError) return holdsRefusal(value)
  if (!isHttpClientError(value)) return false

  const fault = faultOf(value)
  if ("response" in fault) return wasRefused(fault.response)
  if (isCancelled(fault.cause)) return !fault.cause.started
  const error = fault.reason === "Transport" ? systemError(fault.cause) : undefined
  return error !== undefined && URL.canParse(fault.request.url) && failedToReach(new URL(fault.request.url), error)
}
