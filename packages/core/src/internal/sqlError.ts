import * as Predicate from "effect/Predicate"

/**
 * What a `SqlError` wraps, which is where a tracked statement puts its timeout or cancel. Any other value gives itself.
 * Effect 4 has a `reason` between the two.
 */
export const unwrapSqlError = (error: unknown): unknown => {
  if (!Predicate.isTagged(error, "SqlError")) return error
  const holder = Predicate.hasProperty(error, "reason") ? error.reason : error
  return Predicate.hasProperty(holder, "cause") ? holder.cause : error
}
