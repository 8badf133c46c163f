import { type GroupBy, type Service, TransactionService } from "@effect-inflight/core"
import { Fleet, type FleetService } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { Context, Effect, Layer } from "effect"
import { constant } from "effect/Function"
import { randomUUID } from "node:crypto"
import { redisServer } from "../../../support/redisServer.js"
import { expectCount, liveHeap, type Measure, wallTime } from "../measure.js"

const CALLS = 100_000
const ROUTES = 30
const TENANTS = 1000

const operationOf = (n: number): string => `GET /route-${n % ROUTES}/:id`

/** A few routes, an id in each path, and two labels. A server's calls are `asked` for the operation that they keep. */
const startCalls = (service: Service, count: number, asked: boolean = false): Effect.Effect<void> =>
  Effect.forEach(
    Array.from({ length: count }, (_, n) => n),
    (n) =>
      service.start(Effect.never, {
        operation: asked ? constant(operationOf(n)) : operationOf(n),
        description: `GET /route-${n % ROUTES}/${randomUUID()}`,
        labels: { tenant: `tenant-${n % TENANTS}`, user: `user-${n}` },
        timeout: "1 hour"
      }),
    { discard: true }
  )

const memberOf = (layer: Layer.Layer<Fleet, never, TransactionService>) =>
  Effect.map(Layer.build(Layer.provideMerge(layer, TransactionService.layer())), (context) => ({
    service: Context.get(context, TransactionService),
    fleet: Context.get(context, Fleet)
  }))

const groupings: Record<string, GroupBy> = {
  [`${ROUTES} operations`]: "operation",
  [`${ROUTES} operations, as functions`]: "operation",
  [`${TENANTS} values of a label`]: { label: "tenant" },
  [`${CALLS} values of a label`]: { label: "user" }
}

export const groups: Measure = {
  title: "Fleet.groups over 100,000 calls",
  unit: "ms",
  contenders: Object.keys(groupings),
  baseline: `${ROUTES} operations`,
  rounds: 61,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { fleet, service } = yield* memberOf(Fleet.layerLocal())
      yield* startCalls(service, CALLS, contender.endsWith("functions"))
      // Otherwise the collection that follows the set-up would run through the first rounds.
      yield* liveHeap
      return wallTime(
        Effect.flatMap(fleet.groups(groupings[contender] ?? "operation"), ({ answers: [answer] }) =>
          expectCount("groups", (answer?.value.length ?? 0) + (answer?.omitted ?? 0), parseInt(contender))
        )
      )
    })
}

const MEMBERS = 1000

const questionsOf = (contender: string, fleet: FleetService) =>
  contender === "groups"
    ? [fleet.groups("operation"), fleet.stats, fleet.latest({ limit: 1 })]
    : [fleet.list({}, { limit: 200 }), fleet.stats, fleet.recent]

export const refresh: Measure = {
  title: "The answers to one refresh of the page, from 1,000 members with 60 calls on 30 routes and 30 recent ones",
  unit: "KiB",
  contenders: ["rows", "groups"],
  baseline: "rows",
  rounds: 1,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { url } = yield* redisServer()
      const join = memberOf(RedisFleet.layer({ url, instance: "shop-api-7d9f8c6b5d-x2k4q", replyTimeout: "1 minute" }))
      const { fleet } = yield* join
      const busy = Effect.flatMap(join, ({ service }) =>
        Effect.all([startCalls(service, ROUTES), service.cancelAll(), startCalls(service, 2 * ROUTES)])
      )
      yield* Effect.replicateEffect(busy, MEMBERS, { discard: true })
      return Effect.gen(function* () {
        const all = yield* Effect.all(questionsOf(contender, fleet))
        for (const { answers } of all) yield* expectCount("answers", answers.length, MEMBERS + 1)
        return Buffer.byteLength(JSON.stringify(all)) / 1024
      })
    })
}
