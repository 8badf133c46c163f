import * as Command from "effect/cli/Command"
import * as Effect from "effect/Effect"
import { answers, duration, toInstances } from "../admin.js"
import { askFleet, queryOf } from "../Backend.js"
import { filterFlags, readFilter } from "../input/filter.js"
import { table } from "../output/table.js"
import { reading, readingFlags } from "./reading.js"

export const instances = Command.make(
  "instances",
  { filter: filterFlags, ...readingFlags },
  reading((backend, flags) =>
    Effect.gen(function* () {
      const filter = yield* readFilter(flags.filter)
      // A question for the serving instance alone is answered while the broker is down.
      const counts = filter.instance === "" ? "stats" : `instance?instance=${encodeURIComponent(filter.instance)}`
      const [listing, stats] = yield* Effect.all(
        [
          askFleet(backend, answers.transactions, "transactions", queryOf(filter, { limit: "1" })),
          backend.ask(answers.stats, counts)
        ],
        { concurrency: 2 }
      )
      const instances = toInstances(listing, stats, listing.outdated ?? []).map(({ key, ...rest }) => ({
        instance: key,
        ...rest
      }))
      return {
        data: { instances },
        body: table(instances, [
          ["INSTANCE", "name", ({ instance }) => instance],
          ["STATE", "name", ({ state }) => state],
          ["CALLS", "figure", ({ calls }) => calls],
          ["OLDEST", "figure", ({ oldest }) => (oldest === undefined ? undefined : duration(oldest))],
          ["TIMEOUTS", "figure", ({ stats }) => stats?.timedOut],
          ["CANCELLED", "figure", ({ stats }) => stats?.cancelled],
          ["FAILED", "figure", ({ stats }) => stats?.failed],
          ["SUCCEEDED", "figure", ({ stats }) => stats?.succeeded]
        ]),
        gaps: { ...listing, unreachable: [...new Set([...listing.unreachable, ...stats.unreachable])] }
      }
    })
  )
).pipe(
  Command.withDescription("Each instance's calls and counts. One that drains or is silent comes first"),
  Command.withExamples([
    { command: "inflight instances --watch", description: "Follow a deploy" },
    { command: "inflight instances --label tenant=acme", description: "Where a tenant's calls run" }
  ])
)
