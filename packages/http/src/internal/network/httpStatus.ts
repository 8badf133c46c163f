import { RemoteError, Status } from "@effect-inflight/core"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"

export const isOk = (status: number): boolean => status >= 200 && status < 300

const isStatus = Schema.is(Status)

/** The error for an answer outside 2xx. A body that is a `Status`, or has one as its `status`, speaks for itself. */
export const statusError = (status: number, body: unknown, note?: string): RemoteError => {
  const own = isStatus(body) ? body : Predicate.hasProperty(body, "status") ? body.status : undefined
  if (isStatus(own)) return new RemoteError({ status: own })
  const description = `HTTP status ${status}${note === undefined ? "" : `, and ${note}`}`
  return new RemoteError({
    status: { code: `Http.${status}`, level: "error", description, details: body, type: "HttpStatus" }
  })
}

/** The error for a redirect that fetch could not be kept from following. Its status is lost by then. */
export const redirectError = (): RemoteError =>
  new RemoteError({
    status: { code: "Http.3xx", level: "error", description: "a redirect", details: undefined, type: "HttpStatus" }
  })
