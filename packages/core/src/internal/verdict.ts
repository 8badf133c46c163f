/**
 * The words for a call's end, in order. The registry *settles* it with a *verdict*, which is the work's own *result* or
 * a *stop*. Its *settlement* turns that into the public *outcome*. It has *ended* when its work's fiber has.
 */
import type { Cause } from "effect/Cause"
import type { CancelReason, TimeoutReason } from "../Errors.js"

/** How a call ended. Many calls may share one; errors and snapshots are built only for those who ask. */
export type Verdict = Result | Stop

/** A verdict that the work gave. */
export type Result = Success | { readonly _tag: "Failure"; readonly cause: Cause<unknown> }

export class Success {
  readonly _tag = "Success"
  constructor(readonly value: unknown) {}
}

/** A verdict that interrupts the work. */
export type Stop =
  | { readonly _tag: "TimedOut"; readonly reason: TimeoutReason }
  | {
      readonly _tag: "Cancelled"
      readonly reason: CancelReason
      readonly details?: unknown
      readonly refusedBy?: Refuser
    }

export type Refuser = "maxInFlight" | "drain" | FullLimit

/** The limit that refused a call. */
export interface FullLimit {
  readonly name: string
  /** By `addLimit`, and not by the layer. */
  readonly added: boolean
  /** For a limit that admits nothing, how many milliseconds it has left. */
  readonly blockedFor: number | undefined
}

export const cancelled = (reason: CancelReason, details?: unknown): Stop => ({ _tag: "Cancelled", reason, details })

export const timedOut = (reason: TimeoutReason): Stop => ({ _tag: "TimedOut", reason })

export const refused = (by: Refuser): Stop => ({
  _tag: "Cancelled",
  reason: by === "drain" ? "Shutdown" : "Overloaded",
  refusedBy: by
})

export const isStop = (verdict: Verdict): verdict is Stop => verdict._tag === "TimedOut" || verdict._tag === "Cancelled"

export const fullLimitOf = (verdict: Verdict): FullLimit | undefined =>
  verdict._tag === "Cancelled" && typeof verdict.refusedBy === "object" ? verdict.refusedBy : undefined

/** The verdict of a child that ends with its parent. */
export const inheritedFrom = (parent: Verdict): Stop => {
  if (parent._tag === "Cancelled") return cancelled(parent.reason, parent.details)
  return parent._tag === "TimedOut" ? timedOut("Inherited") : cancelled("ParentEnded")
}
