import { TransactionService } from "@effect-inflight/core"
import { Effect } from "effect"
import { startCallers } from "../callers.js"
import { expectCount, liveHeap, type Measure, wallTime } from "../measure.js"

const TOTAL = 100_000

export const cancelAll: Measure = {
  title: "cancelAll until every caller is released, for each call",
  unit: "µs",
  contenders: ["10000 calls", "100000 calls"],
  baseline: "10000 calls",
  rounds: 3,
  prepare: (contender) =>
    Effect.map(TransactionService.make(), (service) => {
      const calls = parseInt(contender)
      const once = Effect.gen(function* () {
        const { released } = yield* startCallers(service, calls)
        yield* Effect.sleep(100)
        yield* liveHeap
        const cancel = Effect.flatMap(service.cancelAll(), (count) => expectCount("cancelled", count, calls))
        return yield* wallTime(Effect.zipRight(cancel, released))
      })
      return Effect.map(
        Effect.replicateEffect(once, TOTAL / calls),
        (times) => (times.reduce((a, b) => a + b) * 1000) / TOTAL
      )
    })
}
