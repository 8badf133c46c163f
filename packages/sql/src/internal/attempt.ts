/**
 * One run of a statement or a transaction as a call, and its fate if it is stopped.
 */
import {
  type CallOptions,
  type Cancelled,
  Errors,
  isTimeoutError,
  type Service,
  type TimeoutError
} from "@effect-inflight/core"
import type { SqlError } from "@effect/sql/SqlError"
import * as Effect from "effect/Effect"
import type { Fate } from "../Fate.js"
import { causesOf } from "./causes.js"
import { sqlError } from "./effect/portable.js"
import type { Level } from "./level.js"
import type { Summary } from "./text/summary.js"

const attempts = new WeakMap<object, Attempt>()

export class Attempt {
  /** It has been handed to the driver. That never happens after `abandoned`, so `NeverRan` stays true. */
  started = false
  /** Its caller will not get its result. */
  abandoned = false
  /** The server has confirmed that it undid the statement. */
  undone = false
  /** The level that it ran in, or that it is. */
  level: Level | undefined
  private ended = false

  constructor(readonly summary: Summary) {}

  get fate(): Fate {
    if (this.level?.root.escaped) return "MayHaveCommitted"
    if (!this.started) return "NeverRan"
    return this.undone || this.level?.isUndone ? "RolledBack" : "MayHaveCommitted"
  }

  /** The error that tells the caller of this attempt's fate. */
  error(cause: Error, message: string = cause.message): SqlError {
    const error = sqlError(message, cause, isTimeoutError(cause) && this.fate !== "MayHaveCommitted")
    attempts.set(error, this)
    // Drizzle keeps only the cause.
    if (!attempts.has(cause)) attempts.set(cause, this)
    return error
  }

  /** The call was stopped with this error, or its caller was interrupted. A read that came to no harm dooms nothing. */
  abandon(cause?: TimeoutError | Cancelled): Effect.Effect<void> {
    if (this.started && (cause !== undefined || this.summary.writes)) this.level?.doom(cause)
    if (this.abandoned) return Effect.void
    this.abandoned = true
    return this.report()
  }

  /** The work has ended. Its caller may have left long ago, or may be about to lose the result to a deadline. */
  end(): Effect.Effect<void> {
    this.ended = true
    return this.report()
  }

  private report(): Effect.Effect<void> {
    return this.abandoned && this.ended && this.started && this.summary.writes && this.fate === "MayHaveCommitted"
      ? Effect.annotateLogs(Effect.logWarning("A write was stopped, but may have committed"), {
          "db.statement": this.summary.description
        })
      : Effect.void
  }
}

/** Runs the work as a call. Only the call's own stop becomes a `SqlError`: one that the work fails with is the work's. */
export const asCall = <A, E, R>(
  service: Service,
  attempt: Attempt,
  work: Effect.Effect<A, E, R>,
  options: CallOptions
): Effect.Effect<A, E | SqlError, R> => {
  let own: unknown
  const watched = work.pipe(
    Effect.tapError((error) => Effect.sync(() => (own = error))),
    Effect.onExit(() => attempt.end())
  )
  return service.run(watched, options).pipe(
    Effect.onInterrupt(() => attempt.abandon()),
    Effect.catchIf(
      (error): error is TimeoutError | Cancelled => error !== own && Errors.is(error),
      (error) => Effect.flatMap(attempt.abandon(error), () => Effect.fail(attempt.error(error)))
    )
  )
}

export const fateOf = (error: unknown): Fate | undefined => {
  for (const cause of causesOf(error)) {
    const attempt = attempts.get(cause)
    if (attempt !== undefined) return attempt.fate
    if (Errors.is(cause)) return cause._tag === "Cancelled" && !cause.started ? "NeverRan" : "MayHaveCommitted"
  }
  return undefined
}
