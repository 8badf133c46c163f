/**
 * What the app needs from Effect and its HTTP server, where the two majors name it differently.
 */
import * as Cause from "effect/Cause"
import type { Effect } from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"

export { forkDetach as forkDetached } from "effect/Effect"

export type App = Effect<HttpServerResponse, never, HttpServerRequest>

/** The defect for a bad option, of the same class as core's. */
export const illegal = (message: string): Error => new Cause.IllegalArgumentError(message)
