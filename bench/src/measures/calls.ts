import { Effect, Fiber } from "effect"
import { contenders, type Work } from "../contenders.js"
import { cpuTime, expectCount, liveHeap, type Measure } from "../measure.js"

const MINUTE = 60_000

const common = { contenders: Object.keys(contenders), baseline: "Effect.timeout" }

const loadOf = (contender: string, timeout: number) =>
  contenders[contender]?.(timeout) ?? Effect.dieMessage(`There is no contender ${contender}`)

const cost =
  (shape: { work: Work; workers: number; callsEach: number; timeout: number; failing?: true }): Measure["prepare"] =>
  (contender) =>
    Effect.map(loadOf(contender, shape.timeout), (load) => {
      const calls = shape.workers * shape.callsEach
      const round = Effect.flatMap(load(shape.work, shape.workers, shape.callsEach), (failed) =>
        expectCount("failures", failed, shape.failing ? calls : 0)
      )
      return Effect.map(cpuTime(round), (micros) => micros / calls)
    })

export const quick: Measure = {
  ...common,
  title: "A call that waits one macrotask",
  unit: "µs",
  rounds: 7,
  prepare: cost({ work: (done) => setImmediate(done), workers: 100, callsEach: 150, timeout: MINUTE })
}

export const timeouts: Measure = {
  ...common,
  title: "A call that times out",
  unit: "µs",
  rounds: 5,
  prepare: cost({ work: () => {}, workers: 1000, callsEach: 5, timeout: 200, failing: true })
}

const WAITING = 10_000

export const heap: Measure = {
  ...common,
  title: "Heap for a waiting call and its caller",
  unit: "KiB",
  rounds: 3,
  prepare: (contender) =>
    Effect.map(loadOf(contender, MINUTE), (load) =>
      Effect.gen(function* () {
        const waiting: Array<() => void> = []
        const before = yield* liveHeap
        const callers = yield* Effect.fork(load((done) => waiting.push(done), WAITING, 1))
        while (waiting.length < WAITING) yield* Effect.sleep(10)
        yield* Effect.sleep(500)
        const during = yield* liveHeap
        for (const done of waiting.splice(0)) done()
        yield* expectCount("failures", yield* Fiber.join(callers), 0)
        // The fibers of a race end a little after its result.
        yield* Effect.sleep(200)
        return (during - before) / WAITING / 1024
      })
    )
}
