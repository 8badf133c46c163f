import { NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { serveParent } from "../child.js"
import { measures } from "../measures/index.js"

const [name = "", contender = ""] = process.argv.slice(2)

Effect.fromNullable(measures[name]).pipe(
  Effect.flatMap((measure) => measure.prepare(contender)),
  Effect.flatMap((round) => serveParent("ready", () => round)),
  Effect.scoped,
  NodeRuntime.runMain
)
