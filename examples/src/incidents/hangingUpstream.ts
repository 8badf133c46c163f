// The payment upstream accepts requests and never answers, while checkouts keep coming. Without a limit they take every
// slot, and the products, which need only the catalogue, get 503 too.
import { Array, Duration, Effect, type Scope } from "effect"
import { createServer } from "node:http"
import { listen } from "../listen.js"
import { cluster, type Tally } from "./shop/cluster.js"
import type { Incident } from "./staging.js"

export interface HangingUpstream extends Incident {
  /** Asks each replica for that many products. */
  readonly products: (count: number) => Effect.Effect<Tally>
}

export const hangingUpstream = (options: {
  readonly limited: boolean
  /** Of each request to an upstream. */
  readonly timeout: Duration.DurationInput
}): Effect.Effect<HangingUpstream, never, Scope.Scope> =>
  Effect.gen(function* () {
    const waiting = { now: 0, most: 0 }
    const payments = yield* listen(
      createServer((_, response) => {
        waiting.most = Math.max(waiting.most, ++waiting.now)
        response.on("close", () => waiting.now--)
      })
    )
    const shop = yield* cluster(new URL("shop/withUpstreams.ts", import.meta.url), {
      PAYMENTS_URL: payments,
      CATALOGUE_URL: yield* listen(createServer((_, response) => response.end("a product"))),
      UPSTREAM_TIMEOUT: String(Duration.toMillis(options.timeout)),
      LIMITED: String(options.limited)
    })
    const products = (count: number) => shop.sample(Array.replicate({ path: "/products/7" }, count))

    const checkouts = yield* shop.flood({ path: "/checkouts/7" })
    yield* Effect.repeat(Effect.delay(checkouts, "100 millis"), { until: ({ lost }) => lost > 0 })

    return {
      alert: "Nobody can pay.",
      page: shop.page,
      cause: new URL(payments).host,
      symptoms: Effect.zipWith(
        products(10),
        checkouts,
        ({ answered, lost }, checkouts) =>
          `Products: ${answered} answered, ${lost} lost. Checkouts: ${checkouts.lost} lost. ` +
          `Most that have waited on the upstream: ${waiting.most}.`
      ),
      grow: shop.grow,
      products
    }
  })
