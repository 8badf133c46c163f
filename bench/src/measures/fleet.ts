import { type Service, TransactionService } from "@effect-inflight/core"
import { Fleet, type FleetService } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { Context, Effect, Layer, type Scope } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { startCallers } from "../callers.js"
import { startChild } from "../child.js"
import { expectCount, type Measure, quantile } from "../measure.js"

const MATCHES = 3
const REPEATS = 21

/** The monotonic clock, which all the processes of a machine share. */
export const sharedTime = (): number => Number(process.hrtime.bigint()) / 1e6

/** Joins a fleet with 1,000 calls in flight. */
export const join = (url: string): Effect.Effect<{ service: Service; fleet: FleetService }, never, Scope.Scope> =>
  Effect.gen(function* () {
    const context = yield* Layer.build(Layer.provideMerge(RedisFleet.layer({ url }), TransactionService.layer()))
    const [service, fleet] = [Context.get(context, TransactionService), Context.get(context, Fleet)]
    yield* startCallers(service, 1000, { user: "other" })
    yield* Effect.eventually(Effect.delay(fleet.stats, 50))
    return { service, fleet }
  })

const fleetOf = (contender: string) =>
  Effect.gen(function* () {
    const { url } = yield* redisServer()
    const size = parseInt(contender)
    const others = yield* Effect.replicateEffect(startChild("member", url), size - 1, { concurrency: 2 })
    return { size, others, fleet: (yield* join(url)).fleet }
  })

const median = <E>(once: Effect.Effect<number, E>): Effect.Effect<number, E> =>
  Effect.map(Effect.replicateEffect(Effect.delay(once, 20), REPEATS), (times) => quantile(times, 0.5))

export const fleetCancel: Measure = {
  unit: "ms",
  contenders: ["2 members", "10 members"],
  baseline: "2 members",
  rounds: 5,
  title: "Fleet.cancelWhere over Redis, until the last of three callers is released",
  prepare: (contender) =>
    Effect.map(fleetOf(contender), ({ fleet, others, size }) =>
      Effect.gen(function* () {
        const hosts = Array.from({ length: MATCHES }, () => others[Math.floor(Math.random() * others.length)]).filter(
          (host) => host !== undefined
        )
        for (const host of hosts) yield* host.ask("start")
        const start = sharedTime()
        const { answers } = yield* fleet.cancelWhere({ labels: { user: "42" } })
        yield* expectCount("answers", answers.length, size)
        yield* expectCount(
          "cancelled",
          answers.reduce((sum, { value }) => sum + value, 0),
          MATCHES
        )
        return Math.max(...(yield* Effect.forEach(hosts, (host) => host.ask<number>("when")))) - start
      }).pipe(median)
    )
}
