import * as Predicate from "effect/Predicate"

/** Causes can form a ring. */
const MAX_DEPTH = 8

/** An error and its causes, outermost first. */
export const causesOf = (error: unknown): Array<object> => {
  const chain: Array<object> = []
  for (let next = error; typeof next === "object" && next !== null && chain.length < MAX_DEPTH;) {
    chain.push(next)
    next = Predicate.hasProperty(next, "cause") ? next.cause : undefined
  }
  return chain
}

export const hasCauseWith = (error: unknown, key: string, value: unknown): boolean =>
  causesOf(error).some((cause) => Predicate.hasProperty(cause, key) && cause[key] === value)
