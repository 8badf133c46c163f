import type { Summary } from "../Answers.js"
import { partial, type Reply, takeFitting } from "./reply.js"

const wasRefused = ({ elapsed, reason }: Summary): boolean =>
  reason === "Overloaded" || (reason === "Shutdown" && elapsed === 0)

/** The newest that fit both limits, in their order. Refusals come in floods, so they get only the room that is left. */
export const latest = (
  recent: ReadonlyArray<Summary>,
  limit: number = Infinity,
  bytes: number = Infinity
): Reply<ReadonlyArray<Summary>> => {
  const newestFirst = [...recent].reverse()
  const wanted = [...newestFirst.filter((call) => !wasRefused(call)), ...newestFirst.filter(wasRefused)]
  const taken = new Set(takeFitting(wanted.slice(0, limit), (call) => call, bytes))
  return partial(
    recent.filter((call) => taken.has(call)),
    recent.length - taken.size
  )
}
