import * as Cause from "effect/Cause"
import * as FiberId from "effect/FiberId"
import type { Stop } from "./stop.js"

/** Turns each failure or defect for which `replacement` has an error into a failure with that error. */
export const replaceErrors = <E>(
  cause: Cause.Cause<E>,
  replacement: (error: unknown, isDefect: boolean) => Stop | undefined
): Cause.Cause<E | Stop> =>
  Cause.match<Cause.Cause<E | Stop>, E>(cause, {
    onEmpty: Cause.empty,
    onFail: (error) => Cause.fail(replacement(error, false) ?? error),
    onDie: (defect) => {
      const error = replacement(defect, true)
      return error === undefined ? Cause.die(defect) : Cause.fail(error)
    },
    onInterrupt: Cause.interrupt,
    onSequential: Cause.sequential,
    onParallel: Cause.parallel
  })

/** The server ends every request of a client over a defect, unless the cause also holds an interruption. */
export const confineDefects = <E>(cause: Cause.Cause<E>): Cause.Cause<E> =>
  Cause.isDie(cause) ? Cause.sequential(cause, Cause.interrupt(FiberId.none)) : cause
