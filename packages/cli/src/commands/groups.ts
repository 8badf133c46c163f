import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import { answers, ByFromText, duration, mergeGroups, writeBy } from "../admin.js"
import { askFleet, queryOf } from "../Backend.js"
import { filterFlags, readFilter } from "../input/filter.js"
import { valueFlag } from "../input/flags.js"
import { table } from "../output/table.js"
import { reading, readingFlags } from "./reading.js"

export const groupsFlags = {
  by: valueFlag("by", "operation|label:KEY", "What the calls of a group share", ByFromText).pipe(
    Flag.withDefault("operation" as const)
  ),
  filter: filterFlags,
  ...readingFlags
}

export const showGroups = reading((backend, { by, filter }: Command.Command.Config.Infer<typeof groupsFlags>) =>
  Effect.gen(function* () {
    const query = queryOf(yield* readFilter(filter), { by: writeBy(by) })
    const answer = yield* askFleet(backend, answers.groups, "groups", query)
    const groups = mergeGroups(answer)
    const omitted = answer.answers.reduce((sum, { omitted = 0 }) => sum + omitted, 0)
    return {
      data: { groups, ...(omitted > 0 && { omitted }) },
      body: table(groups, [
        [by === "operation" ? "OPERATION" : by.label.toUpperCase(), "text", ({ key }) => key ?? "(none)"],
        ["RUNNING", "figure", ({ running }) => running],
        ["STOPPING", "figure", ({ stopping }) => stopping],
        ["OLDEST", "figure", ({ oldest }) => duration(oldest)]
      ]),
      gaps: answer,
      notes: [
        groups.length === 0 && "No calls.",
        omitted > 0 && "An instance sends only its largest groups, so the smaller ones may be larger than shown."
      ]
    }
  })
)

export const groups = Command.make("groups", groupsFlags, showGroups).pipe(
  Command.withDescription("The largest groups of calls, summed over the fleet"),
  Command.withExamples([
    { command: "inflight groups --older-than 5s", description: "What is slow" },
    { command: "inflight groups --by label:tenant --watch", description: "Who is busiest" }
  ])
)
