import type { Cause } from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Labels } from "../input/arguments.js"
import { type Call, descriptionOf, type Entry } from "../call.js"
import { printable, quote } from "../text.js"

/** How many calls one log line names. */
const NAMED = 20

export const annotations = (id: number, description: string | undefined, labels: Labels): Record<string, unknown> => ({
  ...Object.fromEntries(Object.entries(labels).map(([key, value]) => [printable(key), printable(value)])),
  transactionId: id,
  ...(description !== undefined && { description: printable(description) })
})

export const annotationsOf = ({ id, plan }: Call, labels: Labels = {}): Record<string, unknown> =>
  annotations(id, descriptionOf(plan), labels)

export const logDefect = (call: Call, message: string, cause: Cause<unknown>): Effect.Effect<void> =>
  Effect.annotateLogs(Effect.logError(message, cause), annotationsOf(call))

/** The end of a log line that names some of these calls. */
export const naming = (entries: ReadonlyArray<Entry>): string => {
  const names = entries.slice(0, NAMED).map(({ call }) => {
    const description = descriptionOf(call.plan)
    return description === undefined ? `${call.id}` : `${call.id} ${quote(description)}`
  })
  return names.length === 0 ? "" : `: ${names.join(", ")}${entries.length > NAMED ? ", …" : ""}`
}
