/**
 * What a fiber knows, but Effect leaves out of its type.
 */
import type { Fiber } from "effect/Fiber"

/**
 * The public `children` asks the fiber and waits for its answer, which is too late for the step that settles a call.
 *
 * Needed by: "a success whose forked fiber is slow to stop is stopping until that fiber ends".
 */
export const hasChildren = (fiber: Fiber<unknown, unknown>): boolean =>
  (fiber as unknown as { getChildren(): ReadonlySet<unknown> }).getChildren().size > 0
