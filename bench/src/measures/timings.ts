import { type LayerOptions, TransactionService } from "@effect-inflight/core"
import { Effect } from "effect"
import { cpuTime, expectCount, type Measure } from "../measure.js"

const WORKERS = 100
const CALLS_EACH = 100

const layers: Record<string, LayerOptions> = {
  "without timings": { timings: false },
  "with timings": {},
  "with timings and metricsByOperation": { metricsByOperation: true }
}

const macrotask = Effect.async<void>((resume) => void setImmediate(resume, Effect.void))

export const timings: Measure = {
  title: "A call that waits one macrotask, among 100 operations",
  unit: "µs",
  contenders: Object.keys(layers),
  baseline: "without timings",
  rounds: 5,
  heats: 2,
  prepare: (contender) =>
    Effect.map(TransactionService.make(layers[contender]), (service) => {
      const workers = Array.from({ length: WORKERS }, (_, n) =>
        Effect.replicateEffect(service.run(macrotask, { operation: `GET /${n}`, timeout: 60_000 }), CALLS_EACH)
      )
      const rows = layers[contender]?.timings === false ? 0 : WORKERS
      return cpuTime(Effect.all(workers, { concurrency: "unbounded", discard: true })).pipe(
        Effect.tap(Effect.flatMap(service.timings("hour"), ({ length }) => expectCount("rows", length, rows))),
        Effect.map((micros) => micros / (WORKERS * CALLS_EACH))
      )
    })
}
