/**
 * What a command has to say, and how that reaches a terminal, a pipe or a program.
 */
import { printable } from "@effect-inflight/core/adapter"
import type { Gaps } from "@effect-inflight/fleet"
import * as GlobalFlag from "effect/cli/GlobalFlag"
import * as Effect from "effect/Effect"
import { describeAbsent, isPartial } from "../admin.js"
import { exitCodes } from "../Failure.js"
import { switchFlag } from "../input/flags.js"
import { hasColour, print, tell } from "./streams.js"
import { type Table, withTabs, within } from "./table.js"

export interface Report {
  /** For `--json`, which adds the gaps. */
  readonly data: object
  /** For people: a table, or lines that are never shortened. */
  readonly body: Table | ReadonlyArray<string>
  readonly gaps: Gaps
  /** For stderr. */
  readonly notes?: ReadonlyArray<string | false>
}

export const Json = GlobalFlag.Setting("json")({ flag: switchFlag("json", "Prints JSON, with times in milliseconds") })

export type Json = GlobalFlag.Setting.Identifier<"json">

/** Printable lines for each stream. */
export interface Rendered {
  readonly out: ReadonlyArray<string>
  readonly err: ReadonlyArray<string>
}

/** What `printable` makes of a character in a string of JSON is an escape of JSON too. */
const asJson = ({ data, gaps: { incomplete, outdated, unreachable } }: Report): Array<string> =>
  JSON.stringify({ ...data, unreachable, outdated, incomplete }, null, process.stdout.isTTY ? 2 : 0)
    .split("\n")
    .map(printable)

const asTable = (table: Table, colour: boolean): Rendered => {
  if (table.rows.length === 0) return { out: [], err: [] }
  if (!process.stdout.isTTY) return { out: withTabs(table), err: [] }
  const { hidden, lines } = within(table, process.stdout.columns || 80)
  return {
    out: lines.map((line, at) => (at === 0 && colour ? `\x1b[1m${line}\x1b[0m` : line)),
    err: hidden.length > 0 ? [`No room for ${hidden.join(", ")}. A pipe gets every column.`] : []
  }
}

export const render = (report: Report): Effect.Effect<Rendered, never, Json> =>
  Effect.gen(function* () {
    const { body, gaps, notes = [] } = report
    const warnings = isPartial(gaps) ? [`The answer is partial. ${describeAbsent(gaps, "do this").join(" ")}`] : []
    if (yield* Json) return { out: asJson(report), err: warnings.map(printable) }
    const { err, out } = "rows" in body ? asTable(body, yield* hasColour) : { out: body.map(printable), err: [] }
    return { out, err: [...notes.filter((note) => note !== false), ...err, ...warnings].map(printable) }
  })

export const write = ({ err, out }: Rendered): Effect.Effect<void> =>
  Effect.andThen(print(out), Effect.forEach(err, tell, { discard: true }))

/** The exit code comes first, so that it holds when the pipe closes. */
export const deliver = (report: Report): Effect.Effect<void, never, Json> =>
  Effect.suspend(() => {
    if (isPartial(report.gaps)) process.exitCode = exitCodes.partial
    return Effect.flatMap(render(report), write)
  })
