/**
 * The flags of a filter, read into the page's own.
 */
import { Durations } from "@effect-inflight/core"
import type * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { conditionsOf, cut, type Filter, findConflict, noFilter, type Pair, readTyped, withLabels } from "../admin.js"
import { type Failure, usage } from "../Failure.js"
import { durationFlag, orAbsent, switchFlag, textFlag, valueFlag } from "./flags.js"

export const instanceFlag = orAbsent(valueFlag("instance", "NAME", "Only this instance", Schema.Trim))

export const filterFlags = {
  labels: Flag.atLeast(textFlag("label", "KEY=VALUE", "Calls with this label. It may be repeated"), 0),
  operation: orAbsent(textFlag("operation", "TEXT", "Calls with exactly this operation")),
  description: orAbsent(textFlag("description", "TEXT", "Calls whose description contains this")),
  ignoreCase: switchFlag("ignore-case", "The description may differ in case"),
  olderThan: orAbsent(durationFlag("older-than", "Calls of at least this age, such as 30s or 1m30s")),
  traceId: orAbsent(textFlag("trace", "ID", "Calls in this trace")),
  instance: instanceFlag
}

export type FilterFlags = Command.Command.Config.Infer<typeof filterFlags>

/** A shell takes the quotes off `tenant="Acme Corp"`. With one pair and no other sign, only that reading is left. */
const ONE_PAIR = /^([^\s=:"']+)[=:]([^=:"']+)$/

const readLabel = (text: string): Effect.Effect<ReadonlyArray<Pair>, Failure> => {
  const { pairs, unread } = readTyped(text)
  if (unread === "" && pairs.length > 0) return Effect.succeed(pairs)
  const [, key, value] = ONE_PAIR.exec(text.trim()) ?? []
  return key !== undefined && value !== undefined
    ? Effect.succeed([[key, value.trim()]])
    : Effect.fail(usage(`--label is ${JSON.stringify(cut(text, 60))}, but must be KEY=VALUE`))
}

export const readFilter = (flags: FilterFlags): Effect.Effect<Filter, Failure> =>
  Effect.gen(function* () {
    const { description = "", ignoreCase, instance = "", labels, olderThan, operation = "", traceId = "" } = flags
    const pairs = (yield* Effect.forEach(labels, readLabel)).flat()
    const conflict = findConflict(pairs)
    if (conflict !== undefined) return yield* usage(`--label gives ${conflict} two values, and a call has only one`)
    if (ignoreCase && description === "") return yield* usage("--ignore-case needs --description")
    return {
      ...withLabels(noFilter, pairs),
      description,
      operation,
      traceId: traceId.trim(),
      instance,
      ignoreCase: ignoreCase ? "true" : "",
      olderThan: olderThan === undefined ? "" : Schema.encodeSync(Durations.FromText)(olderThan)
    }
  })

const phrases: Readonly<Record<keyof Filter, (value: string) => string>> = {
  description: (text) => `with ${JSON.stringify(text)} in the description`,
  labels: (labels) => `labelled ${labels}`,
  olderThan: (age) => `older than ${age}`,
  operation: (operation) => `of ${JSON.stringify(operation)}`,
  traceId: (trace) => `in the trace ${trace}`,
  instance: (instance) => `on ${instance}`,
  id: (id) => `with the id ${id}`,
  parentId: (id) => `with the parent ${id}`,
  ignoreCase: () => "in any case"
}

/** Every condition, whole, to follow the word "calls". */
export const describeFilter = (filter: Filter): string =>
  conditionsOf(filter)
    .map(([key, value]) => ` ${phrases[key](value)}`)
    .join(",")
