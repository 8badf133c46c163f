import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { Context, Effect, Layer } from "effect"
import { startCallers } from "../callers.js"
import { type Measure, wallTime } from "../measure.js"

export const page: Measure = {
  title: "What one refresh of the page asks of a backend, with a filter by label and age",
  unit: "ms",
  contenders: ["1000 calls", "100000 calls"],
  baseline: "1000 calls",
  rounds: 21,
  prepare: (contender) =>
    Effect.gen(function* () {
      const context = yield* Layer.build(Layer.provideMerge(Fleet.layerLocal(), TransactionService.layer()))
      const labels = { user: "42" }
      yield* startCallers(Context.get(context, TransactionService), parseInt(contender), labels)
      const refresh = Effect.all([Fleet.list({ labels, olderThan: 1 }, { limit: 200 }), Fleet.stats, Fleet.recent])
      return wallTime(Effect.provide(refresh, context))
    })
}
