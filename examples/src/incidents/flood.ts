// One tenant keeps asking for a slow report, and holds every slot of both replicas. A cancel frees them for
// a moment. A limit on that tenant ends it.
import { Array, Effect, Random, type Scope } from "effect"
import { cluster } from "./shop/cluster.js"
import type { Incident } from "./staging.js"

const tenants = ["acme", "globex", "initech", "umbrella", "hooli", "wonka"] as const

export const flood: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const shop = yield* cluster(new URL("shop/withTenants.ts", import.meta.url))
  const culprit = yield* Random.choice(tenants)
  const visits = tenants.filter((tenant) => tenant !== culprit).map((tenant) => ({ path: "/products/7", tenant }))
  const others = shop.sample(Array.appendAll(visits, visits))

  const reports = yield* shop.flood({ path: "/reports/7", tenant: culprit })
  yield* Effect.repeat(others, { until: ({ answered }) => answered === 0 })

  return {
    alert: "Customers get 503.",
    page: shop.page,
    cause: culprit,
    symptoms: Effect.zipWith(
      others,
      reports,
      ({ answered, lost }, flood) =>
        `Other tenants: ${answered} answered, ${lost} lost. Flood: ${flood.answered} answered, ${flood.lost} refused.`
    ),
    grow: shop.grow
  }
})
