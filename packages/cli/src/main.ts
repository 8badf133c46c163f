import * as CliConfig from "effect/cli/CliConfig"
import type { CliError } from "effect/cli/CliError"
import * as CliOutput from "effect/cli/CliOutput"
import * as Command from "effect/cli/Command"
import * as GlobalFlag from "effect/cli/GlobalFlag"
import type { FlagDoc, HelpDoc } from "effect/cli/HelpDoc"
import * as Effect from "effect/Effect"
import manifest from "../package.json" with { type: "json" }
import { exitCodes, type Failure, usage } from "./Failure.js"
import { inflight } from "./inflight.js"
import { endWithThePipe, hasColour, print, tell } from "./output/streams.js"

const exitWith = ({ kind, message }: Failure): Effect.Effect<void> =>
  Effect.suspend(() => {
    process.exitCode = exitCodes[kind]
    return tell(`inflight: ${message}`)
  })

/** A switch has an optional value only so that it leaves the next word alone. */
const asSwitch = (flag: FlagDoc): FlagDoc => (flag.type.includes("boolean") ? { ...flag, type: "boolean" } : flag)

const printHelp = ({ flags, globalFlags = [], ...rest }: HelpDoc): Effect.Effect<void> =>
  Effect.flatMap(hasColour, (colors) => {
    const help = { ...rest, flags: flags.map(asSwitch), globalFlags: globalFlags.map(asSwitch) }
    return print([CliOutput.defaultFormatter({ colors }).formatHelpDoc(help)])
  })

const inOneLine = (error: CliError): string =>
  error._tag === "InvalidValue" && error.expected === "at most 1 value"
    ? `--${error.option} is given more than once`
    : error.message.replace(/\n\n {2}Did you mean this\?\n {4}(\S+).*/s, ". Did you mean $1?")

/** Only the first error is shown: after an unknown `--token`, the next would quote its value. */
const present = (event: CliOutput.Presenter.Event): Effect.Effect<void> => {
  if (event._tag === "Version") return print([event.version])
  if (event._tag === "Help" && event.reason === "Requested") return printHelp(event.helpDoc)
  const line = event._tag === "InvalidInvocation" && event.errors[0] ? inOneLine(event.errors[0]) : "Give a subcommand"
  return exitWith(usage(`${line} (see ${event.commandPath.join(" ")} --help)`))
}

const main = Command.runWith(inflight, { version: manifest.version })(process.argv.slice(2)).pipe(
  Effect.catchTags({ Failure: exitWith, ShowHelp: () => Effect.void }),
  Effect.provideService(CliOutput.Presenter, { present }),
  Effect.provide(CliConfig.layer({ builtIns: [GlobalFlag.Help, GlobalFlag.Version, GlobalFlag.Completions] }))
)

endWithThePipe()

// `effect/cli` lists a platform's services for the sake of its file flags and prompts, of which this program has none.
await Effect.runPromise(main as Effect.Effect<void, Effect.Error<typeof main>>)
