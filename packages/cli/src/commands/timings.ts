import { oneOf } from "@effect-inflight/core/adapter"
import type { TimingSummary } from "@effect-inflight/fleet"
import * as Command from "effect/cli/Command"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import { answers, figure, fineDuration, hasTimes, isNearTimeout, noFilter } from "../admin.js"
import { askForSum, queryOf } from "../Backend.js"
import { instanceFlag } from "../input/filter.js"
import { valueFlag } from "../input/flags.js"
import { table } from "../output/table.js"
import { reading, readingFlags } from "./reading.js"

const time =
  (key: "p50" | "p99" | "max") =>
  (timing: TimingSummary): string | undefined =>
    hasTimes(timing) ? fineDuration(timing[key]) : undefined

const timeoutOf = (timing: TimingSummary): string | undefined =>
  timing.timeout === undefined ? undefined : `${isNearTimeout(timing) ? "! " : ""}${fineDuration(timing.timeout)}`

export const timings = Command.make(
  "timings",
  {
    window: valueFlag("window", "minute|hour", "How far back. The default is minute", oneOf("minute", "hour")).pipe(
      Flag.withDefault("minute")
    ),
    instance: instanceFlag,
    ...readingFlags
  },
  reading((backend, { instance = "", window }) =>
    Effect.gen(function* () {
      const answer = yield* askForSum(
        backend,
        answers.timings,
        "timings",
        queryOf({ ...noFilter, instance }, { window })
      )
      const { omitted, timings } = answer
      return {
        data: { timings, omitted },
        body: table(timings, [
          ["OPERATION", "text", ({ operation }) => operation ?? "(other)"],
          ["RATE/S", "figure", ({ perSecond }) => figure(perSecond)],
          ["P50", "figure", time("p50")],
          ["P99", "figure", time("p99")],
          ["MAX", "figure", time("max")],
          ["TIMEOUT", "figure", timeoutOf],
          ["TIMEOUTS", "figure", ({ timedOut }) => timedOut],
          ["FAILED", "figure", ({ failed }) => failed],
          ["REFUSED", "figure", ({ refused }) => refused],
          ["CANCELLED", "figure", ({ cancelled }) => cancelled],
          ["SUCCEEDED", "figure", ({ succeeded }) => succeeded]
        ]),
        gaps: answer,
        notes: [
          timings.length === 0 && `No call has ended in the last ${window}, or the timings option is off.`,
          timings.some(isNearTimeout) && "! marks a timeout that the p99 is near."
        ]
      }
    })
  )
).pipe(
  Command.withDescription("Each operation's outcomes and times beside its timeout, by total time"),
  Command.withExamples([{ command: "inflight timings --window hour" }])
)
