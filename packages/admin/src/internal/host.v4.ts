/**
 * What the app needs from Effect and its HTTP server, where the two majors name it differently.
 */
import type { Effect } from "effect/Effect"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import type { HttpServerResponse } from "effect/http/HttpServerResponse"

export { isIllegalArgumentError as isIllegalArgument } from "effect/Cause"
export { catchDefect } from "effect/Effect"

export type App = Effect<HttpServerResponse, never, HttpServerRequest>
