import * as Cause from "effect/Cause"
import type { Stop } from "./stop.js"

/** Turns each failure or defect for which `replacement` has an error into a failure with that error. */
export const replaceErrors = <E>(
  cause: Cause.Cause<E>,
  replacement: (error: unknown, isDefect: boolean) => Stop | undefined
): Cause.Cause<E | Stop> =>
  Cause.fromReasons<E | Stop>(
    cause.reasons.map((reason) => {
      if (Cause.isInterruptReason(reason)) return reason
      const error = Cause.isDieReason(reason) ? replacement(reason.defect, true) : replacement(reason.error, false)
      return error === undefined ? reason : Cause.makeFailReason(error)
    })
  )

/** The server ends every request of a client over a defect, unless the cause also holds an interruption. */
export const confineDefects = <E>(cause: Cause.Cause<E>): Cause.Cause<E> =>
  Cause.hasDies(cause) ? Cause.combine(cause, Cause.interrupt()) : cause
