import { type GroupBy, type Service, TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { Context, Effect, Layer } from "effect"
import { randomUUID } from "node:crypto"
import { expectCount, liveHeap, type Measure, wallTime } from "../measure.js"

const CALLS = 100_000
const ROUTES = 30
const TENANTS = 1000

const operationOf = (n: number): string => `GET /route-${n % ROUTES}/:id`

/** A few routes, an id in each path, and two labels. */
const startCalls = (service: Service, count: number): Effect.Effect<void> =>
  Effect.forEach(
    Array.from({ length: count }, (_, n) => n),
    (n) =>
      service.start(Effect.never, {
        operation: operationOf(n),
        description: `GET /route-${n % ROUTES}/${randomUUID()}`,
        labels: { tenant: `tenant-${n % TENANTS}`, user: `user-${n}` },
        timeout: "1 hour"
      }),
    { discard: true }
  )

const groupings: Record<string, GroupBy> = {
  [`${ROUTES} operations`]: "operation",
  [`${CALLS} values of a label`]: { label: "user" }
}

export const groups: Measure = {
  title: "Fleet.groups over 100,000 calls",
  unit: "ms",
  contenders: Object.keys(groupings),
  baseline: `${ROUTES} operations`,
  rounds: 11,
  prepare: (contender) =>
    Effect.gen(function* () {
      const context = yield* Layer.build(Layer.provideMerge(Fleet.layerLocal(), TransactionService.layer()))
      const [fleet, service] = [Context.get(context, Fleet), Context.get(context, TransactionService)]
      yield* startCalls(service, CALLS)
      // Otherwise the collection that follows the set-up would run through the first rounds.
      yield* liveHeap
      return wallTime(
        Effect.flatMap(fleet.groups(groupings[contender] ?? "operation"), ({ answers: [answer] }) =>
          expectCount("groups", (answer?.value.length ?? 0) + (answer?.omitted ?? 0), parseInt(contender))
        )
      )
    })
}
