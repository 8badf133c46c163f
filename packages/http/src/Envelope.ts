import type { RemoteError, Transaction } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import type { ParseError } from "./internal/network/effect/json.js"
import { isOk, statusError } from "./internal/network/httpStatus.js"

/**
 * A protocol's wrapping of a payload and its reply. Both hooks run inside the call, under its deadline.
 *
 * @example
 * ```ts
 * import { Envelope } from "@effect-inflight/http/v4"
 * import { Effect } from "effect"
 *
 * export const versioned: Envelope = {
 *   ...Envelope.plain,
 *   wrap: (payload, { path }) => Effect.succeed({ path, body: { version: 2, payload } })
 * }
 * ```
 */
export interface Envelope {
  /** Gives the path under the base URL, the body to send as JSON, and any headers. */
  readonly wrap: (
    payload: unknown,
    call: { readonly transaction: Transaction; readonly path: string }
  ) => Effect.Effect<{
    readonly path: string
    readonly body: unknown
    readonly headers?: Readonly<Record<string, string>> | undefined
  }>
  /**
   * Takes the result out of a reply with any status. `body` is parsed JSON, or `undefined` when it was empty, and `path`
   * is the one that the caller gave.
   */
  readonly unwrap: (
    body: unknown,
    call: { readonly transaction: Transaction; readonly path: string; readonly status: number }
  ) => Effect.Effect<unknown, RemoteError | ParseError>
}

/** The envelopes that come with the library. */
export const Envelope: {
  /** No wrapping: the payload is the body, a 2xx reply is the result, and any other is a `RemoteError`. */
  readonly plain: Envelope
} = {
  plain: {
    wrap: (body, { path }) => Effect.succeed({ path, body }),
    unwrap: (body, { status }) => (isOk(status) ? Effect.succeed(body) : Effect.fail(statusError(status, body)))
  }
}
