/**
 * What the app needs from Effect and its HTTP server, where the two majors name it differently.
 */
import type * as HttpApp from "@effect/platform/HttpApp"

export type App = HttpApp.Default
