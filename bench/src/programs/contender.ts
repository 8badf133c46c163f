import { NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { serveParent } from "../child.js"
import { measures } from "../measures/index.js"

const [name = "", contender = ""] = process.argv.slice(2)

const prepared = measures[name]?.prepare(contender) ?? Effect.dieMessage(`There is no measure ${name}`)

prepared.pipe(
  Effect.flatMap((round) => serveParent("ready", () => round)),
  Effect.scoped,
  NodeRuntime.runMain
)
