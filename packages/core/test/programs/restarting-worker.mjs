// A worker that starts itself again whenever it ends, in a layer that closes.
import { TransactionService } from "@effect-inflight/core"
import { Effect } from "effect"

let runs = 0
const job = Effect.suspend(() => (runs++, Effect.sleep(process.argv[2] === "slow" ? "1 hour" : 1)))
const worker = Effect.suspend(() => TransactionService.start(job, { onOutcome: () => worker }))

const layer = TransactionService.layer({ stopTimeout: 100 })
await Effect.runPromise(Effect.provide(Effect.andThen(worker, Effect.sleep(20)), layer))
const atClose = runs
process.on("exit", () => console.log(`ran ${runs - atClose} times after the layer closed`))
