import type { CancelReason, TimeoutReason } from "@effect-inflight/core"
import type { Answers, Summary } from "@effect-inflight/fleet"
import { cut } from "./format.js"
import { asOf, type Located } from "./rows.js"

/** Of timeouts, and of cancellations: neither kind can push the other out. */
const SHOWN = 100

/** How many endings to ask of each instance: fewer in a large fleet, so that all the answers together stay small. */
export const endingsFor = (instances: number): number => Math.max(1, Math.floor(500 / Math.max(1, instances)))

/** An entry of Recent. It stands for the latest of `times` calls that ended alike. */
export interface Ending extends Located {
  readonly key: string
  readonly endedAt: number
  readonly times: number
}

/** The call was turned away, and never ran. */
export const wasRefused = ({ elapsed, reason }: Summary): boolean =>
  reason === "Overloaded" || (reason === "Shutdown" && elapsed === 0)

/** Newest first. The refusals of an instance are one entry for each reason and limit, so that a flood hides nothing. */
export const toEndings = ({ answers }: Answers<ReadonlyArray<Summary>>): Array<Ending> => {
  const newestFirst = answers
    .flatMap(({ instance, value }) => value.map((call) => ({ instance, call, endedAt: asOf(call) })))
    .sort((a, b) => b.endedAt - a.endedAt)
  const entries = new Map<string, Ending>()
  for (const ended of newestFirst) {
    const { call, instance } = ended
    const key = JSON.stringify([instance, ...(wasRefused(call) ? [call.reason, call.limit] : [call.id])])
    const { times = 0, ...latest } = entries.get(key) ?? { ...ended, times: 0 }
    entries.set(key, { ...latest, key, times: times + 1 })
  }
  let [timeouts, cancellations] = [0, 0]
  return [...entries.values()].filter(({ call }) => (call.state === "timedOut" ? ++timeouts : ++cancellations) <= SHOWN)
}

const reasons: Readonly<Record<TimeoutReason | CancelReason, string>> = {
  Deadline: "Timed out at its deadline",
  Idle: "Timed out for being silent",
  Inherited: "Timed out with the call around it",
  Requested: "Cancelled on request",
  CallerLeft: "Cancelled as its caller left",
  ParentEnded: "Cancelled as the call around it ended",
  ConnectionLost: "Cancelled as its connection was lost",
  Shutdown: "Cancelled by a shutdown",
  Overloaded: "Refused as too many calls were in flight"
}

export const describeEnding = (call: Summary): string => {
  const { limit, reason = "", state } = call
  if (limit !== undefined) return `Refused by the limit “${cut(limit, 80)}”`
  if (reason === "Shutdown" && wasRefused(call)) return "Refused during a shutdown"
  if (Object.hasOwn(reasons, reason)) return reasons[reason as keyof typeof reasons]
  return `${state === "timedOut" ? "Timed out" : "Cancelled"}: ${reason}`
}
