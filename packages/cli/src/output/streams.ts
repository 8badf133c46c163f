/**
 * Data goes to stdout, and all else to stderr.
 */
import { printable } from "@effect-inflight/core/adapter"
import { TerminalCapabilities } from "effect/cli/TerminalCapabilities"
import * as Effect from "effect/Effect"

/** Waits until the lines are taken, so that a slow reader holds up a watch. They must be printable already. */
export const print = (lines: ReadonlyArray<string>): Effect.Effect<void> =>
  Effect.callback((resume) => {
    process.stdout.write(lines.map((line) => `${line}\n`).join(""), () => resume(Effect.void))
  })

export const tell = (line: string): Effect.Effect<void> =>
  Effect.sync(() => void process.stderr.write(`${printable(line)}\n`))

export const hasColour: Effect.Effect<boolean> = Effect.map(
  TerminalCapabilities,
  ({ canColor }) => canColor && process.stdout.isTTY
)

/** A reader that has had enough, such as `head`, is no failure. */
export const endWithThePipe = (): void => {
  process.stderr.on("error", () => {})
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit()
    process.stderr.write(`inflight: Cannot write the output: ${error.message}\n`)
    process.exit(1)
  })
}
