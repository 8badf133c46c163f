import { type CallOptions, type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import { HttpRouter, HttpServerResponse } from "@effect/platform"
import { Effect, Random } from "effect"

/** Stands for work in another system, which takes up to `millis`, and sometimes never answers. */
const remote = (millis: number, chanceToHang: number): Effect.Effect<void> =>
  Effect.flatMap(Random.next, (luck) => (luck < chanceToHang ? Effect.never : Effect.sleep(luck * millis)))

const call = (
  operation: string,
  work: Effect.Effect<void, TimeoutError | Cancelled, TransactionService>,
  options?: CallOptions
) => TransactionService.run(work, { description: operation, operation, ...options })

const product = Effect.gen(function* () {
  yield* call("SELECT products", remote(300, 0), { labels: { db: "main" } })
  const found = (yield* Random.next) > 0.08
  return yield* found ? HttpServerResponse.text("a teapot") : Effect.fail(HttpServerResponse.empty({ status: 404 }))
})

const search = call("query the search index", remote(2500, 0.15), { timeout: "5 seconds" }).pipe(
  Effect.as(HttpServerResponse.text("3 teapots"))
)

const checkout = Effect.gen(function* () {
  yield* call("reserve stock", remote(400, 0), { labels: { db: "main" } })
  const fraudCheck = call("check for fraud", remote(3000, 0.5), { labels: { via: "bank" } })
  yield* call("charge the card", Effect.zipRight(fraudCheck, remote(1000, 0)), { timeout: "20 seconds" })
  return HttpServerResponse.text("paid")
})

// Its rollback is slow, so after the deadline it shows as stopping.
const report = call(
  "build the sales report",
  Effect.onInterrupt(Effect.never, () => Effect.sleep("2500 millis")),
  {
    labels: { db: "replica" },
    timeout: "8 seconds"
  }
).pipe(Effect.as(HttpServerResponse.text("up 3%")))

export const shop = HttpRouter.empty.pipe(
  HttpRouter.get("/products/:id", product),
  HttpRouter.get("/search", search),
  HttpRouter.post("/checkout", checkout),
  HttpRouter.get("/reports/sales", report)
)
