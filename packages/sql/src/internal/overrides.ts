/**
 * The options that `withOptions` gives to the statements inside an effect.
 */
import { reference } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Record from "effect/Record"
import type { CallOptions } from "../Options.js"

export const Overrides = reference<CallOptions>("@effect-inflight/sql/Overrides", {})

export const withOverrides = <A, E, R>(effect: Effect.Effect<A, E, R>, options: CallOptions): Effect.Effect<A, E, R> =>
  Effect.flatMap(Overrides, (outer) =>
    Effect.provideService(effect, Overrides, {
      ...outer,
      ...Record.filter(options as Record<string, unknown>, (value) => value !== undefined),
      labels: { ...outer.labels, ...options.labels }
    })
  )
