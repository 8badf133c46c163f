import type { Absent, Cancelled, Problem, Reply } from "./api.js"
import { cut, plural } from "./format.js"
import { describeAbsent, isPartial } from "./gaps.js"

/** A proxy sends these when it gives up on a backend, which may have acted all the same. */
const PROXY_GAVE_UP = [502, 504]

export const describeFailure = ({ message, status }: Problem, action: string): string =>
  status === 0 || PROXY_GAVE_UP.includes(status)
    ? `${cut(message)}. The ${action} may have taken effect or not: the page shows what holds now.`
    : cut(message)

const withAbsent = (done: string, absent: Absent): string =>
  [done, ...describeAbsent(absent), ...(absent.unreachable.length > 0 ? ["It may still take effect there."] : [])].join(
    " "
  )

export const reportCancel = (reply: Reply<Cancelled>): string => {
  if (!reply.ok) return describeFailure(reply, "cancel")
  const { cancelled, message } = reply.value
  const nothingLeft = cancelled === 0 && !isPartial(reply.value)
  const done = message ?? (nothingLeft ? "Nothing was left to cancel." : `Cancelled ${plural(cancelled, "call")}.`)
  return withAbsent(cut(done), reply.value)
}
