/**
 * What the app needs from Effect and its HTTP server, where the two majors name it differently.
 */
import type * as HttpApp from "@effect/platform/HttpApp"
import * as Cause from "effect/Cause"

export { forkDaemon as forkDetached } from "effect/Effect"

export type App = HttpApp.Default

/** The defect for a bad option, of the same class as core's. */
export const illegal = (message: string): Error => new Cause.IllegalArgumentException(message)
