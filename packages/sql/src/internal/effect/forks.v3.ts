import * as Effect from "effect/Effect"

/** Runs the work in the fiber that `track` gives it, but leaves the fibers that it forks to the caller. */
export const keepingForks = <A, E, R, E2>(
  work: Effect.Effect<A, E, R>,
  track: (work: Effect.Effect<A, E, R>) => Effect.Effect<A, E2, R>
): Effect.Effect<A, E2, R> => Effect.transplant((graft) => track(graft(work)))
