/**
 * The log's record of each change: who made it, why, what it named, and whom it may have missed.
 */
import { printable } from "@effect-inflight/core/adapter"
import type { FleetError, Gaps } from "@effect-inflight/fleet"
import * as Effect from "effect/Effect"
import { type Refusal, unavailable } from "./Refusal.js"
import type { Access } from "./tokens.js"

/** JSON with no raw control character, so that a filter can neither forge a log line nor reorder one. */
export const forLog = (value: unknown): string => printable(JSON.stringify(value))

type Facts = Readonly<Record<string, string | number | undefined>>

/** Annotates the log with the facts that are known. */
export const noting =
  (facts: Facts) =>
  <A, E>(effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
    Effect.annotateLogs(
      effect,
      Object.fromEntries(
        Object.entries(facts)
          .filter(([, value]) => value !== undefined && value !== "")
          .map(([key, value]) => [key, typeof value === "string" ? printable(value) : value])
      )
    )

/** A change that the fleet could not make is a warning, and a 503. */
export const orUnavailable =
  (attempt: string, facts: Facts) =>
  <A>(change: Effect.Effect<A, FleetError>): Effect.Effect<A, Refusal> =>
    change.pipe(
      Effect.tapError(({ message }) => Effect.logWarning(`Admin could not ${attempt}. ${message}`).pipe(noting(facts))),
      Effect.mapError(unavailable)
    )

/** The key is not `token`, which the scrubbers of log services would blank. */
export const whoAndWhy = (access: Access, comment: string | undefined): Record<string, string | undefined> => ({
  tokenName: access.name ?? "token",
  comment: comment?.trim()
})

export const withGaps = (deed: string, { incomplete, outdated, unreachable }: Gaps): string =>
  [
    deed,
    ...(unreachable.length > 0 ? [`no answer from ${forLog(unreachable)}`] : []),
    ...(outdated ? [`not sent to the outdated ${forLog(outdated)}`] : []),
    ...(incomplete ? ["there may be further instances"] : [])
  ].join("; ")
