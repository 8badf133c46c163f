import { TransactionService } from "@effect-inflight/core"
import { Effect, Fiber } from "effect"
import { monitorEventLoopDelay } from "node:perf_hooks"
import { expectCount, liveHeap, type Measure, wallTime } from "../measure.js"

const CALLS = 10_000
const timeout = "1 hour"

type Stopwatch = (effect: Effect.Effect<unknown>) => Effect.Effect<number>

/** The monitor is a timer, so it needs a tick before the effect and one after. */
const longestTurn: Stopwatch = (effect) =>
  Effect.gen(function* () {
    const delays = monitorEventLoopDelay({ resolution: 1 })
    delays.enable()
    yield* Effect.all([Effect.sleep(10), effect, Effect.sleep(10)])
    delays.disable()
    return delays.max / 1e6
  })

const stopping = (what: string, stopwatch: Stopwatch): Measure => ({
  title: `Stopping 10,000 calls, each with a 5 ms rollback: ${what}`,
  unit: "ms",
  contenders: ["Fiber.interruptAll", "cancelAll"],
  baseline: "Fiber.interruptAll",
  rounds: 5,
  prepare: (contender) =>
    Effect.map(TransactionService.make(), (service) =>
      Effect.gen(function* () {
        let [started, rolledBack, resumedAfter] = [0, 0, 0]
        const rollback = Effect.map(Effect.sleep(5), () => rolledBack++)
        const work = Effect.onInterrupt(
          Effect.suspend(() => (started++, Effect.never)),
          () => rollback
        )
        const call: Effect.Effect<unknown, unknown> =
          contender === "cancelAll" ? service.run(work, { timeout }) : Effect.timeout(work, timeout)
        // No more callers may have resumed than rollbacks have ended.
        const caller = Effect.ensuring(
          Effect.ignore(call),
          Effect.sync(() => resumedAfter < rolledBack && resumedAfter++)
        )
        const callers = yield* Effect.replicateEffect(Effect.forkDaemon(caller), CALLS)
        while (started < CALLS) yield* Effect.sleep(10)
        yield* liveHeap
        const stop: Effect.Effect<unknown> =
          contender === "cancelAll" ? service.cancelAll() : Fiber.interruptAll(callers)
        const millis = yield* stopwatch(Effect.zipRight(stop, Effect.forEach(callers, Fiber.await)))
        return yield* Effect.as(expectCount("callers that waited for a rollback", resumedAfter, CALLS), millis)
      })
    )
})

export const cancelAll: Measure = stopping("until every caller has resumed", wallTime)

export const cancelPause: Measure = stopping("the longest pause of the event loop", longestTurn)
