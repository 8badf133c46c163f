// npm run example incidents NAME: stages an incident. Find its cause on the page.
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { flood } from "./incidents/flood.js"
import { hangingDeploy } from "./incidents/hangingDeploy.js"
import { hangingUpstream } from "./incidents/hangingUpstream.js"
import { pileUp } from "./incidents/pileUp.js"
import { rowLock } from "./incidents/rowLock.js"
import { stuckRequest } from "./incidents/stuckRequest.js"

const incidents = {
  "pile-up": pileUp,
  stuck: stuckRequest,
  deploy: hangingDeploy,
  lock: rowLock,
  flood,
  upstream: hangingUpstream({ limited: true, timeout: "1 hour" }),
  "upstream-unlimited": hangingUpstream({ limited: false, timeout: "1 hour" })
}
const name = process.argv[2] ?? ""

const enter = Effect.async<void>((resume) => {
  process.stdin.once("data", () => resume(Effect.void))
  return Effect.sync(() => void process.stdin.pause())
})

if (Object.hasOwn(incidents, name)) {
  Effect.gen(function* () {
    const { alert, cause, grow, page, symptoms } = yield* incidents[name as keyof typeof incidents]
    yield* Console.log(`${alert}\nPage:  ${page.url}\nToken: ${page.token}\nEnter shows the cause. Ctrl-C ends it.`)
    if (symptoms) yield* symptoms.pipe(Effect.flatMap(Console.log), Effect.forever, Effect.forkScoped)
    yield* enter
    yield* Console.log(`The cause: ${cause}`)
    if (grow) {
      yield* Console.log("Enter starts one more replica.")
      yield* enter
      yield* Console.log(`${yield* grow} has started.`)
    }
    return yield* Effect.never
  }).pipe(Effect.scoped, NodeRuntime.runMain)
} else {
  console.error(`Usage: npm run example incidents ${Object.keys(incidents).join("|")}`)
  process.exitCode = 2
}
