/**
 * What the app needs from Effect and its HTTP server, where the two majors name it differently.
 */
import type * as HttpApp from "@effect/platform/HttpApp"

export { isIllegalArgumentException as isIllegalArgument } from "effect/Cause"
export { catchAllDefect as catchDefect } from "effect/Effect"

export type App = HttpApp.Default
