// npm run soak: a million calls, then 50,000 over HTTP. It fails on a lost outcome, a growing heap or a socket left busy.
import { TransactionService } from "@effect-inflight/core"
import { NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { soakCore } from "./soak/core.js"
import { soakHttp } from "./soak/http.js"

// A timeout of Effect's would wait for the very fibers that hang.
setTimeout(() => {
  console.error("The soak has not ended after 15 minutes")
  process.exit(1)
}, 15 * 60_000).unref()

Effect.forEach([soakCore, soakHttp], (phase) => Effect.provide(Effect.scoped(phase), TransactionService.layer())).pipe(
  NodeRuntime.runMain
)
