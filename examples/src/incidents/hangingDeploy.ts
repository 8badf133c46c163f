// One of three instances was told to stop. A long job holds it, and it turns away a flood of new calls.
import { TransactionService } from "@effect-inflight/core"
import { Array, Effect, Random, type Scope } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { blockedQuery, type Incident, instance, pageWith } from "./staging.js"

const pods = ["x2k4q", "m8r7t", "p5w9z"].map((suffix) => `shop-api-7d9f8c6b5d-${suffix}`)

const jobs = [
  ["export the invoices", "SELECT * FROM invoices ORDER BY issued"],
  ["rebuild the search index", "REFRESH MATERIALIZED VIEW search_index"],
  ["archive the old carts", "DELETE FROM carts WHERE touched < $1"]
] as const

const startJob = ([description, statement]: (typeof jobs)[number]) =>
  TransactionService.start(blockedQuery(statement), { description })

const stop = Effect.gen(function* () {
  const lookUp = blockedQuery("SELECT rate FROM currencies WHERE code = $1")
  yield* Effect.ignore(TransactionService.run(lookUp, { description: "look up a rate", timeout: "200 millis" }))
  yield* Effect.forkScoped(TransactionService.drain("5 minutes"))
  yield* TransactionService.awaitDraining
  const refused = Effect.ignore(TransactionService.run(Effect.void, { description: "GET /products/7" }))
  yield* Effect.repeatN(refused, 1000)
  yield* refused.pipe(Effect.delay("20 millis"), Effect.forever, Effect.forkScoped)
})

export const hangingDeploy: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { url: redis } = yield* redisServer()
  const work = Array.zip(yield* Random.shuffle(pods), yield* Random.shuffle(jobs))
  const members = yield* Effect.forEach(work, ([pod, job]) =>
    Effect.gen(function* () {
      const member = yield* instance(pod, redis)
      yield* Effect.provide(startJob(job), member)
      return { member, job }
    })
  )
  const [draining, healthy] = members
  if (draining === undefined || healthy === undefined) return yield* Effect.die("This needs two pods")
  yield* Effect.provide(stop, draining.member)
  // Without this the example's own end would wait for the jobs.
  yield* Effect.addFinalizer(() =>
    Effect.forEach(members, ({ member }) => Effect.provide(TransactionService.cancelAll(), member))
  )
  return {
    alert: "The deploy has not finished.",
    page: yield* Effect.provide(pageWith(3), healthy.member),
    cause: draining.job[0]
  }
}).pipe(Effect.orDie)
