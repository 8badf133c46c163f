import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Predicate from "effect/Predicate"

/** What an `HttpClientError` says, in a form that is the same on both majors of Effect. */
export type Fault = {
  readonly request: HttpClientRequest
  readonly description?: string | undefined
  readonly cause?: unknown
} & (
  | { readonly reason: "Transport" | "Encode" | "InvalidUrl" }
  | { readonly reason: "StatusCode" | "Decode" | "EmptyBody"; readonly response: HttpClientResponse }
)

/** The fields of an error from Node or undici that tell what went wrong. */
export interface SystemError {
  readonly code: string
  readonly syscall?: string
  readonly hostname?: string
  readonly address?: string
  readonly port?: number
  /** One for each address that was tried. */
  readonly errors?: ReadonlyArray<SystemError>
}

/** The first error with a code in a chain of causes. fetch wraps it, and the other transports do not. */
export const systemError = (cause: unknown): SystemError | undefined => {
  if (Predicate.hasProperty(cause, "code") && Predicate.isString(cause.code)) return cause as SystemError
  return Predicate.hasProperty(cause, "cause") ? systemError(cause.cause) : undefined
}
