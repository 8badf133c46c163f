/**
 * What a fiber knows, but Effect leaves out of its type.
 */
import type { Fiber } from "effect/Fiber"

/**
 * Work that has forked a fiber has not ended when it gives its result.
 *
 * Needed by: "a success whose forked fiber is slow to stop is stopping until that fiber ends".
 */
export const hasChildren = (fiber: Fiber<unknown, unknown>): boolean =>
  (fiber as unknown as { children(): ReadonlySet<unknown> }).children().size > 0

/**
 * A call that is made in an uninterruptible region has no parent, so that a commit survives a cancel.
 *
 * Needed by: "a call made in an uninterruptible region keeps the labels, survives its parent, and is waited for by a drain".
 */
export const isInterruptible = (fiber: Fiber<unknown, unknown>): boolean =>
  (fiber as unknown as { readonly interruptible: boolean }).interruptible
