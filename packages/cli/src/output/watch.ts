/**
 * Asks again a second after each answer, so that questions never pile up on a slow backend.
 */
import { printable } from "@effect-inflight/core/adapter"
import { displayWidth } from "effect/cli/CliOutput"
import { TerminalCapabilities } from "effect/cli/TerminalCapabilities"
import * as Effect from "effect/Effect"
import { plural } from "../admin.js"
import type { Failure } from "../Failure.js"
import { Json, render, type Rendered, type Report, write } from "./report.js"

const HOME_AND_CLEAR = "\x1b[H\x1b[J"

const heightOf = (line: string): number => Math.ceil(displayWidth(line) / (process.stdout.columns || 80)) || 1

/** Keeps the top of the answer and every note on the screen. */
const redraw = (url: string, { err, out }: Rendered): Effect.Effect<void> =>
  Effect.suspend(() => {
    const status = (more: string): string => `${new Date().toLocaleTimeString("en-GB")} ${url}${more}. Ctrl-C ends.`
    const notes = [...err, status(`, ${plural(out.length, "line")} not shown`)]
    let room = notes.reduce((left, line) => left - heightOf(line), (process.stdout.rows || 24) - 1)
    const shown = out.filter((line) => room > 0 && (room -= heightOf(line)) >= 0)
    const left = out.length - shown.length
    process.stdout.write(HOME_AND_CLEAR)
    return write({ out: shown, err: [...err, status(left > 0 ? `, ${plural(left, "line")} not shown` : "")] })
  })

/** Only the first failure ends it. After that a backend may well be restarting, and its failure takes the table's place. */
export const watch = (url: string, ask: Effect.Effect<Report, Failure>): Effect.Effect<never, Failure, Json> =>
  Effect.gen(function* () {
    const json = yield* Json
    const inPlace = (yield* TerminalCapabilities).canAnimate && !json
    const show = (frame: Rendered): Effect.Effect<void> =>
      inPlace ? redraw(url, frame) : write(json ? frame : { ...frame, out: [...frame.out, ""] })
    const next = Effect.flatMap(ask, render)
    yield* show(yield* next)
    return yield* next.pipe(
      Effect.catch(({ message }) => Effect.succeed({ out: [], err: [printable(message)] })),
      Effect.flatMap(show),
      Effect.delay("1 second"),
      Effect.forever
    )
  })
