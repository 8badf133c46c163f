/**
 * What PostgreSQL says in the same way to the drivers of both majors.
 */
import { hasCauseWith } from "../causes.js"

/** No system gives a process a larger id than Linux's greatest. */
const MAX_PID = 2 ** 22

/** A pooler such as pgbouncer tells each client a random 32-bit number instead of a pid. */
export const realPid = (pid: number): number | undefined => (pid > 0 && pid <= MAX_PID ? pid : undefined)

export const isQueryCanceled = (error: unknown): boolean => hasCauseWith(error, "code", "57014")
