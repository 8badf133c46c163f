import type { Cause } from "effect/Cause"
import type { CancelReason, TimeoutReason } from "../../Errors.js"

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
  | { readonly _tag: "Cancelled"; readonly reason: CancelReason; readonly details: unknown }

export const cancelled = (reason: CancelReason, details?: unknown): Stop => ({ _tag: "Cancelled", reason, details })

export const timedOut = (reason: TimeoutReason): Stop => ({ _tag: "TimedOut", reason })

export const isStop = (verdict: Verdict): verdict is Stop => verdict._tag === "TimedOut" || verdict._tag === "Cancelled"

/** The verdict of a child that ends with its parent. */
export const inheritedFrom = (parent: Verdict): Stop =>
  parent._tag === "Cancelled" ? parent : parent._tag === "TimedOut" ? timedOut("Inherited") : cancelled("ParentEnded")
