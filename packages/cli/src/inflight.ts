import * as Command from "effect/cli/Command"
import { list, recent, show } from "./commands/calls.js"
import { cancel } from "./commands/cancel.js"
import { groups, groupsFlags, showGroups } from "./commands/groups.js"
import { instances } from "./commands/instances.js"
import { limit } from "./commands/limit.js"
import { timings } from "./commands/timings.js"
import { connectionFlags } from "./input/connection.js"
import { Json } from "./output/report.js"

export const inflight = Command.make("inflight", groupsFlags, showGroups).pipe(
  Command.withDescription(
    "Shows what a backend is waiting for, cancels it and limits it. Alone it is `inflight groups`.\n  " +
      "The exit code is 1 for a failure, 2 for wrong usage, and 3 for an answer that lacks an instance."
  ),
  Command.withSubcommands([
    { group: "To look", commands: [groups, list, show, recent, instances, timings] },
    { group: "To act", commands: [cancel, limit] }
  ]),
  Command.withGlobalFlags([...connectionFlags, Json]),
  Command.withExamples([
    { command: "export INFLIGHT_URL=http://localhost:3000/inflight INFLIGHT_TOKEN=…" },
    { command: "inflight --older-than 5s", description: "What is stuck" },
    { command: 'inflight cancel --operation "GET prices.internal"', description: "Stop it" },
    { command: "inflight limit add --name flood --max 2 --label tenant=acme --cancel", description: "Keep it stopped" }
  ])
)
