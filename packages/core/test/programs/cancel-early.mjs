// The layer is never closed, so only the call's own tidiness lets the process end.
import { TransactionService } from "@effect-inflight/core"
import { Effect, ManagedRuntime } from "effect"

const runtime = ManagedRuntime.make(TransactionService.layer())
const handle = await runtime.runPromise(
  TransactionService.start(Effect.never, { timeout: "1 hour", idleTimeout: "1 hour" })
)
await runtime.runPromise(Effect.delay(handle.cancel(), Number(process.argv[2])))
console.log((await runtime.runPromise(handle.await))._tag)
