// One of three instances was told to stop. A long job holds it, and it turns away a flood of new calls.
import { TransactionService } from "@effect-inflight/core"
import { Array, Effect, Exit, Fiber, Random, Scope } from "effect"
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

/** Starts the drain, and gives its fiber. */
const stop = Effect.gen(function* () {
  const lookUp = blockedQuery("SELECT rate FROM currencies WHERE code = $1")
  yield* Effect.ignore(TransactionService.run(lookUp, { description: "look up a rate", timeout: "200 millis" }))
  const drain = yield* Effect.forkScoped(TransactionService.drain("5 minutes"))
  yield* TransactionService.awaitDraining
  const refused = Effect.ignore(TransactionService.run(Effect.void, { description: "GET /products/7" }))
  yield* Effect.repeatN(refused, 1000)
  yield* refused.pipe(Effect.delay("20 millis"), Effect.forever, Effect.forkScoped)
  return drain
})

export const hangingDeploy: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { url: redis } = yield* redisServer()
  const work = Array.zip(yield* Random.shuffle(pods), yield* Random.shuffle(jobs))
  const members = yield* Effect.forEach(work, ([pod, job]) =>
    Effect.gen(function* () {
      const life = yield* Effect.acquireRelease(Scope.make(), (scope, exit) => Scope.close(scope, exit))
      const member = yield* Effect.provideService(instance(pod, redis), Scope.Scope, life)
      yield* Effect.provide(startJob(job), member)
      return { member, job, life }
    })
  )
  const [draining, healthy] = members
  if (draining === undefined || healthy === undefined) return yield* Effect.die("This needs two pods")
  const drain = yield* stop.pipe(Effect.provide(draining.member), Effect.provideService(Scope.Scope, draining.life))
  // A process would exit when its drain ends.
  yield* Effect.forkScoped(Effect.andThen(Fiber.await(drain), Scope.close(draining.life, Exit.void)))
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
