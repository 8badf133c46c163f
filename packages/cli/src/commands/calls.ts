/**
 * The commands that show single calls: those in flight, those that were stopped, and one in full.
 */
import type { Summary } from "@effect-inflight/fleet"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import {
  answers,
  asOf,
  callsOf,
  count,
  describeEnding,
  duration,
  isPartial,
  noFilter,
  toEndings,
  totalOf,
  Whole,
  writeTyped
} from "../admin.js"
import { askFleet, queryOf } from "../Backend.js"
import { failed } from "../Failure.js"
import { filterFlags, readFilter } from "../input/filter.js"
import { callArgument, instanceArgument, valueFlag } from "../input/flags.js"
import { table } from "../output/table.js"
import { reading, readingFlags } from "./reading.js"

type Call = Summary & { readonly instance: string }

const listFlags = {
  filter: filterFlags,
  limit: Flag.withDefault(valueFlag("limit", "N", "The most calls to show. The default is 100", Whole), 100),
  ...readingFlags
}

const nameOf = ({ description, operation }: Pick<Summary, "description" | "operation">): string | undefined =>
  description || operation

const labelsOf = ({ labels }: Summary): string | undefined =>
  Object.entries(labels).map(writeTyped).join(" ") || undefined

const waitedOn = ({ openSpans, waitingOn }: Summary): string | undefined =>
  waitingOn ? nameOf(waitingOn) : (openSpans?.at(-1)?.statement ?? openSpans?.at(-1)?.name)

export const list = Command.make(
  "list",
  listFlags,
  reading((backend, { filter, limit }) =>
    Effect.gen(function* () {
      const query = queryOf(yield* readFilter(filter), { limit: String(limit) })
      const listing = yield* askFleet(backend, answers.transactions, "transactions", query)
      const total = totalOf(listing)
      const calls = callsOf(listing)
        .map(({ call, instance }): Call => ({ instance, ...call }))
        .sort((a, b) => a.startedAt.localeCompare(b.startedAt))
        .slice(0, limit)
      return {
        data: { calls, total },
        body: table(calls, [
          ["INSTANCE", "name", ({ instance }) => instance],
          ["ID", "figure", ({ id }) => id],
          ["AGE", "figure", ({ elapsed }) => duration(elapsed)],
          ["STATE", "name", ({ state }) => state],
          ["DESCRIPTION", "text", nameOf],
          ["LABELS", "text", labelsOf],
          ["LEFT", "figure", ({ remaining }) => (remaining === null ? undefined : duration(remaining))],
          ["PARENT", "figure", ({ parentId }) => parentId]
        ]),
        gaps: listing,
        notes: [
          total === 0 && "No calls.",
          total > calls.length && `The oldest ${count(calls.length)} of ${count(total)}.`
        ]
      }
    })
  )
).pipe(
  Command.withDescription("The calls in flight, oldest first"),
  Command.withExamples([
    { command: "inflight list --label tenant=acme --older-than 30s" },
    { command: "inflight list --description /checkouts/42 --json" }
  ])
)

/** As on the page, an instance's refusals are one row for each cause, so that a flood hides nothing. */
export const recent = Command.make(
  "recent",
  listFlags,
  reading((backend, { filter, limit }) =>
    Effect.gen(function* () {
      const answer = yield* askFleet(backend, answers.recent, "latest", queryOf(yield* readFilter(filter)))
      const endings = toEndings(answer)
      const calls = endings.slice(0, limit).map(({ call, instance, times }) => ({ instance, ...call, times }))
      const total = endings.length
      return {
        data: { calls, total },
        body: table(calls, [
          ["ENDED", "name", (call) => new Date(asOf(call)).toLocaleTimeString("en-GB")],
          ["DESCRIPTION", "text", nameOf],
          ["HOW", "text", (call) => describeEnding(call) + (call.times > 1 ? ` (${call.times}+ times)` : "")],
          ["AFTER", "figure", ({ elapsed }) => duration(elapsed)],
          ["INSTANCE", "name", ({ instance }) => instance],
          ["ID", "figure", ({ id }) => id],
          ["WAITING ON", "text", waitedOn]
        ]),
        gaps: answer,
        notes: [
          total === 0 && "No timeouts or cancellations.",
          total > calls.length && `The newest ${count(calls.length)} of ${count(total)}.`
        ]
      }
    })
  )
).pipe(
  Command.withDescription("The latest timeouts, cancellations and refusals, newest first"),
  Command.withExamples([{ command: "inflight recent --label tenant=acme" }])
)

const factsOf = (
  call: Call,
  children: ReadonlyArray<Summary>
): Array<readonly [string, string | number | undefined]> => [
  ["Call", `${call.instance} ${call.id}`],
  ["Description", call.description],
  ["Operation", call.operation],
  ["State", call.state === "running" || call.state === "stopping" ? call.state : describeEnding(call)],
  ["Started", call.startedAt],
  ["Elapsed", duration(call.elapsed)],
  ["Time left", call.state === "running" && call.remaining !== null ? duration(call.remaining) : undefined],
  ["Trace", call.traceId],
  ["Parent", call.parentId],
  ...Object.entries(call.labels).map((pair) => ["Label", writeTyped(pair)] as const),
  ...(call.openSpans ?? []).map(
    ({ name, statement }) => ["Open span", statement ? `${name}: ${statement}` : name] as const
  ),
  ["Waited on", call.waitingOn && `${call.waitingOn.id} ${nameOf(call.waitingOn) ?? ""}`],
  ...children.map((child) => ["Child", `${child.id} ${nameOf(child) ?? ""} (${duration(child.elapsed)})`] as const)
]

export const show = Command.make(
  "show",
  { instance: instanceArgument, id: callArgument, ...readingFlags },
  reading((backend, { id, instance }) =>
    Effect.gen(function* () {
      const query = queryOf({ ...noFilter, instance, id: String(id) })
      const answer = yield* askFleet(backend, answers.transaction, "transaction", query)
      const found = answer.answers[0]?.value
      if (!found && isPartial(answer)) return { data: { call: null }, body: [], gaps: answer }
      if (!found) return yield* failed(`${instance} has no call ${id}, in flight or among the recent ones`)

      const ofParent = queryOf({ ...noFilter, instance, parentId: String(id) }, { limit: "100" })
      const listing = yield* askFleet(backend, answers.transactions, "transactions", ofParent)
      const [call, children] = [{ instance, ...found }, callsOf(listing).map(({ call }) => call)]
      return {
        data: { call, children },
        body: factsOf(call, children).flatMap(([name, value]) =>
          value === undefined ? [] : `${`${name}:`.padEnd(13)}${value}`
        ),
        gaps: listing,
        notes: [
          found.cut === true && "The instance has cut some of this text.",
          totalOf(listing) > children.length && `The oldest ${children.length} of ${count(totalOf(listing))} children.`
        ]
      }
    })
  )
).pipe(
  Command.withDescription("One call in full, with its children and what it waits on"),
  Command.withExamples([{ command: "inflight show api-3f9c01ab 42" }])
)
