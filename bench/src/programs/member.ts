// "start" adds a call that the benchmark will cancel. "when" tells the time at which the last such caller was released.
import { NodeRuntime } from "@effect/platform-node"
import { Effect, Fiber } from "effect"
import { startCallers } from "../callers.js"
import { serveParent } from "../child.js"
import { join, sharedTime } from "../measures/fleet.js"

Effect.gen(function* () {
  const { service } = yield* join(process.argv[2] ?? "")
  const releases: Array<Fiber.Fiber<number>> = []
  const start = startCallers(service, 1, { user: "42" }).pipe(
    Effect.flatMap(({ released }) => Effect.forkDaemon(Effect.map(released, sharedTime))),
    Effect.map((fiber) => releases.push(fiber))
  )
  return yield* serveParent("ready", (message) =>
    message === "start" ? start : Effect.flatMap(Effect.fromNullable(releases.shift()), Fiber.join)
  )
}).pipe(Effect.scoped, NodeRuntime.runMain)
