import type { Gaps } from "@effect-inflight/fleet"
import * as Flag from "effect/cli/Flag"
import * as Effect from "effect/Effect"
import { createInterface } from "node:readline"
import { answers, describeAbsent, type Filter, isPartial, plural, runningIn } from "../admin.js"
import { askFleet, type Backend, makeBackend, queryOf } from "../Backend.js"
import { failed, type Failure, usage } from "../Failure.js"
import { connection, type ConnectionFlags } from "../input/connection.js"
import { comment, switchFlag } from "../input/flags.js"
import { deliver, type Json, type Report } from "../output/report.js"
import { tell } from "../output/streams.js"

export const actingFlags = {
  comment,
  dryRun: switchFlag("dry-run", "Says what it would do, and changes nothing"),
  yes: Flag.withAlias(switchFlag("yes", "Does not ask. It is needed without a terminal"), "y")
}

/** A change, before it is made. */
export interface Plan {
  /** Follows "This will", and has the count and the address. */
  readonly deed: string
  /** For `--dry-run --json`. */
  readonly data: object
  readonly gaps: Gaps
  readonly carryOut: Effect.Effect<Report, Failure>
}

/** For the callers of a cancelled call. */
export const details = "Cancelled from the command line"

/** The running calls that match now. Stopping ones already have their outcome. */
export const countMatches = (
  backend: Backend,
  filter: Filter
): Effect.Effect<{ readonly running: number; readonly calls: string; readonly gaps: Gaps }, Failure> =>
  Effect.map(askFleet(backend, answers.transactions, "transactions", queryOf(filter, { limit: "50" })), (listing) => {
    const { exact, running } = runningIn(listing)
    const bound = exact ? (isPartial(listing) ? "at least " : "") : "about "
    return { running, calls: bound + plural(running, "running call"), gaps: listing }
  })

/** It asks on stderr, where `Prompt` would take stdout from the data. The terminal itself edits the line. */
const agrees: Effect.Effect<boolean> = Effect.promise(async () => {
  process.stderr.write("Go ahead? [y/N] ")
  const lines = createInterface({ input: process.stdin, terminal: false })
  const { value = "" } = (await lines[Symbol.asyncIterator]().next()) as { value?: string }
  lines.close()
  return /^y(es)?$/i.test(value.trim())
})

/** The handler of a command that changes something. */
export const acting =
  <Flags extends { readonly dryRun: boolean; readonly yes: boolean }>(
    makePlan: (backend: Backend, flags: Flags) => Effect.Effect<Plan, Failure>
  ) =>
  (flags: Flags): Effect.Effect<void, Failure, ConnectionFlags | Json> =>
    Effect.gen(function* () {
      const backend = makeBackend(yield* connection)
      const { carryOut, data, deed, gaps } = yield* makePlan(backend, flags)
      if (flags.dryRun) {
        return yield* deliver({
          data: { dryRun: true, url: backend.url, ...data },
          body: [`This would ${deed}.`],
          gaps
        })
      }
      if (!flags.yes && !(process.stdin.isTTY && process.stderr.isTTY)) {
        return yield* usage(`There is no terminal to ask on. Give --yes to ${deed}`)
      }
      yield* tell([`This will ${deed}.`, ...(flags.yes ? [] : describeAbsent(gaps, "do this"))].join(" "))
      if (!flags.yes && !(yield* agrees)) return yield* failed("Nothing was changed")
      yield* deliver(yield* carryOut)
    })
