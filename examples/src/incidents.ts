// npm run example incidents NAME: stages an incident whose cause is picked at random. Find it on the page.
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { hangingDeploy } from "./incidents/hangingDeploy.js"
import { pileUp } from "./incidents/pileUp.js"
import { stuckRequest } from "./incidents/stuckRequest.js"

const incidents = { "pile-up": pileUp, stuck: stuckRequest, deploy: hangingDeploy }
const name = process.argv[2] ?? ""

const enter = Effect.async<void>((resume) => {
  process.stdin.once("data", () => resume(Effect.void))
  return Effect.sync(() => void process.stdin.pause())
})

if (Object.hasOwn(incidents, name)) {
  Effect.gen(function* () {
    const { alert, cause, page } = yield* incidents[name as keyof typeof incidents]
    yield* Console.log(`${alert}\nPage:  ${page.url}\nToken: ${page.token}\nEnter shows the cause. Ctrl-C ends it.`)
    yield* enter
    yield* Console.log(`The cause: ${cause}`)
    return yield* Effect.never
  }).pipe(Effect.scoped, NodeRuntime.runMain)
} else {
  console.error(`Usage: npm run example incidents ${Object.keys(incidents).join("|")}`)
  process.exitCode = 2
}
