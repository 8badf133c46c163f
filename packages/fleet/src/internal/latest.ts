import type { Summary } from "../Answers.js"
import { partial, type Reply, takeFitting } from "./reply.js"

const wasRefused = ({ elapsed, reason }: Summary): boolean =>
  reason === "Overloaded" || (reason === "Shutdown" && elapsed === 0)

const HANG_UPS: ReadonlyArray<unknown> = ["CallerLeft", "ConnectionLost", "ParentEnded"]

/** Hang-ups and refusals come in floods, so they get only the room that is left, as they do in core's `recent`. */
const rank = (call: Summary): number => (wasRefused(call) ? 2 : HANG_UPS.includes(call.reason) ? 1 : 0)

/** The newest that fit both `limit` and `bytes`, in their order. */
export const latest = (
  recent: ReadonlyArray<Summary>,
  limit: number = Infinity,
  bytes: number = Infinity
): Reply<ReadonlyArray<Summary>> => {
  const wanted = [...recent].reverse().sort((a, b) => rank(a) - rank(b))
  const taken = new Set(takeFitting(wanted.slice(0, limit), (call) => call, bytes))
  return partial(
    recent.filter((call) => taken.has(call)),
    recent.length - taken.size
  )
}
