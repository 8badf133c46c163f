import { Durations, Limit } from "@effect-inflight/core"
import { LimitRemoved } from "@effect-inflight/fleet"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import {
  answers,
  ByFromText,
  conditionsOf,
  count,
  describeAbsent,
  describeLimit,
  duration,
  LimitResult,
  noFilter,
  plural,
  toCancelFilter,
  Whole,
  whyNotALimit
} from "../admin.js"
import { askForSum, queryOf } from "../Backend.js"
import { failed, type Failure, usage } from "../Failure.js"
import { describeFilter, filterFlags, instanceFlag, readFilter } from "../input/filter.js"
import { durationFlag, limitArgument, orAbsent, switchFlag, textFlag, valueFlag } from "../input/flags.js"
import { table } from "../output/table.js"
import { acting, actingFlags, countMatches, details } from "./acting.js"
import { reading, readingFlags } from "./reading.js"

/** Core's own check, before the question, with its fields called by their flags. */
const validate = (limit: Limit, lasting: Duration.Duration): Effect.Effect<void, Failure> =>
  Effect.catchDefect(Limit.validate(limit, lasting), (defect) =>
    usage((defect as Error).message.replace(/^limit\./, "--").replace(/^duration/, "--for"))
  )

const describeMax = ({ max, per }: Limit, calls: string): string => {
  if (max === 0) return `refuse all ${calls}`
  const each = per === undefined ? "" : ` for each ${per === "operation" ? per : per.label}`
  return `limit ${calls} to ${count(max)} at once${each} on each instance`
}

const add = Command.make(
  "add",
  {
    name: textFlag("name", "TEXT", "For people, such as a ticket"),
    max: valueFlag("max", "N", "Calls at once on each instance. 0 refuses them all", Whole),
    per: orAbsent(valueFlag("per", "operation|label:KEY", "Holds --max for each operation or value", ByFromText)),
    lasting: Flag.withDefault(durationFlag("for", "How long: 15m by default, 24h at most"), Duration.minutes(15)),
    cancel: switchFlag("cancel", "Then cancels the matching calls that run"),
    // These are read only to be refused with the reason.
    filter: {
      ...filterFlags,
      olderThan: Flag.withHidden(filterFlags.olderThan),
      traceId: Flag.withHidden(filterFlags.traceId),
      instance: Flag.withHidden(filterFlags.instance)
    },
    ...actingFlags
  },
  acting((backend, { cancel, comment, lasting, max, name, per, ...flags }) =>
    Effect.gen(function* () {
      const filter = yield* readFilter(flags.filter)
      const why = whyNotALimit(filter)
      if (why !== undefined) return yield* usage(why)
      const narrows = conditionsOf(filter).length > 0
      if (!narrows && (cancel || max === 0)) {
        return yield* usage(`${cancel ? "--cancel" : "--max 0"} needs --label, --operation or --description`)
      }
      const limit = { name, max, per, ...(narrows && { filter: toCancelFilter(filter) }) }
      yield* validate(limit, lasting)

      // This finds the backend and the instances that are too old for a limit, before the question.
      const [gaps, { calls, running }] = yield* Effect.all(
        [backend.ask(answers.limits, "limits"), countMatches(backend, filter)],
        { concurrency: 2 }
      )
      const time = Schema.encodeSync(Durations.FromText)(lasting)
      const body = { ...limit, duration: time, cancel, details, comment }
      const aboutRunning = cancel ? `, and cancel ${calls}` : running > 0 ? `, and let ${calls} finish` : ""
      return {
        deed: `${describeMax(limit, `calls${describeFilter(filter)}`)} for ${time}${aboutRunning}, at ${backend.url}`,
        data: { matching: running },
        gaps,
        carryOut: Effect.map(backend.change(LimitResult, "POST", "limits", body), (result) => {
          const { cancelled, id, message } = result
          const also = message ?? (cancel ? `Cancelled ${plural(cancelled, "call")}.` : "")
          return { data: { id, cancelled, message }, body: [`Added the limit ${id}. ${also}`.trim()], gaps: result }
        })
      }
    })
  )
).pipe(
  Command.withDescription("Adds a limit on every instance, for a while"),
  Command.withExamples([
    {
      command: 'inflight limit add --name "ticket 4711" --max 0 --label tenant=acme --cancel',
      description: "Block a tenant"
    },
    {
      command: "inflight limit add --name fairness --max 20 --per label:tenant --for 2h",
      description: "Bound each one"
    }
  ])
)

const list = Command.make(
  "list",
  { instance: instanceFlag, ...readingFlags },
  reading((backend, { instance = "" }) =>
    Effect.gen(function* () {
      const answer = yield* askForSum(backend, answers.limits, "limits", queryOf({ ...noFilter, instance }))
      const { limits, omitted } = answer
      return {
        data: { limits, omitted },
        body: table(limits, [
          ["ID", "name", ({ id }) => id],
          ["NAME", "text", ({ name }) => name],
          ["RULE", "text", describeLimit],
          ["LEFT", "figure", ({ remaining }) => (remaining === null ? "in code" : duration(remaining))],
          ["REFUSED", "figure", ({ refused }) => refused],
          ["RUNNING", "figure", ({ running }) => running]
        ]),
        gaps: answer,
        notes: [
          limits.length === 0 && "No limits.",
          omitted !== undefined && `${count(omitted)} more did not fit in an answer.`
        ]
      }
    })
  )
).pipe(
  Command.withDescription("The limits that are in force"),
  Command.withExamples([{ command: "inflight limit list --watch" }])
)

const remove = Command.make(
  "remove",
  { id: limitArgument, ...actingFlags },
  acting((backend, { comment = "", id }) =>
    Effect.gen(function* () {
      const answer = yield* backend.ask(answers.limits, "limits")
      const limit = answer.limits.find((each) => each.id === id)
      if (limit === undefined) return yield* failed([`No limit has the id ${id}.`, ...describeAbsent(answer)].join(" "))
      const name = JSON.stringify(limit.name)
      if (limit.remaining === null)
        return yield* failed(`The limit ${name} is in the backend's code, and cannot be removed`)
      const route = `limits/${encodeURIComponent(id)}?${new URLSearchParams({ comment }).toString()}`
      return {
        deed: `remove the limit ${name} (${describeLimit(limit)}), which has refused ${plural(limit.refused, "call")}, at ${backend.url}`,
        data: { limit },
        gaps: answer,
        carryOut: Effect.map(backend.change(LimitRemoved, "DELETE", route), (result) => ({
          data: { removed: result.removed },
          body: [result.removed ? `Removed the limit ${id}.` : `The limit ${id} had ended already.`],
          gaps: result
        }))
      }
    })
  )
).pipe(
  Command.withDescription("Removes a limit that was added"),
  Command.withExamples([{ command: 'inflight limit remove 5b1e0c7a9d3f2e48 --comment "fixed by the deploy"' }])
)

export const limit = Command.make("limit").pipe(
  Command.withDescription("Adds, lists and removes limits"),
  Command.withSubcommands([{ group: "Commands", commands: [add, list, remove] }]),
  Command.withExamples([
    { command: 'inflight limit add --name "ticket 4711" --max 2 --label tenant=acme' },
    { command: "inflight limit list" }
  ])
)
