import type { Cancelled, Problem, Removed, Reply } from "./api.js"
import { cut, plural } from "./format.js"
import { type Absent, describeAbsent, isPartial } from "./gaps.js"

/** A proxy sends these when it gives up on a backend, which may have acted all the same. */
const PROXY_GAVE_UP = [502, 504]

export const mayHaveActed = ({ status }: Problem): boolean => status === 0 || PROXY_GAVE_UP.includes(status)

const describeFailure = (problem: Problem, action: string): string =>
  mayHaveActed(problem)
    ? `${cut(problem.message)}. The ${action} may have taken effect or not: the page shows what holds now.`
    : cut(problem.message)

const withAbsent = (done: string, absent: Absent, task?: string): string =>
  [
    done,
    ...describeAbsent(absent, task),
    ...(absent.unreachable.length > 0 ? ["It may still take effect there."] : [])
  ].join(" ")

export const reportCancel = (reply: Reply<Cancelled>): string => {
  if (!reply.ok) return describeFailure(reply, "cancel")
  const { cancelled, message } = reply.value
  const nothingLeft = cancelled === 0 && !isPartial(reply.value)
  const done = message ?? (nothingLeft ? "Nothing was left to cancel." : `Cancelled ${plural(cancelled, "call")}.`)
  return withAbsent(cut(done), reply.value)
}

export const reportLimit = (reply: Reply<Cancelled>): string => {
  if (!reply.ok) return describeFailure(reply, "limit")
  const { cancelled, message } = reply.value
  const also = message ?? (cancelled > 0 ? `Cancelled ${plural(cancelled, "call")}.` : "")
  return withAbsent(`The limit is in force. ${cut(also)}`.trim(), reply.value, "apply a limit")
}

export const reportRemoval = (reply: Reply<Removed>): string => {
  if (!reply.ok) return describeFailure(reply, "removal")
  const done = reply.value.removed ? "The limit is removed." : "The limit had ended already."
  return withAbsent(done, reply.value, "apply a limit")
}
