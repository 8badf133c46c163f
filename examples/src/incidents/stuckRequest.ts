// Four requests go from the edge through orders to stock, where each waits on another query.
import { HttpClient, HttpServerResponse } from "@effect/platform"
import { Effect, Random, type Scope } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { blockedQuery, type Incident, instance, pageWith, post, serve } from "./staging.js"

const statements = [
  "SELECT quantity FROM shelves WHERE item = $1 FOR UPDATE",
  "UPDATE reservations SET held = held + 1 WHERE item = $1",
  "INSERT INTO movements (item, change) VALUES ($1, $2)",
  "DELETE FROM holds WHERE expires < now()"
]

const forward = (url: string) =>
  Effect.gen(function* () {
    const response = yield* HttpClient.post(url)
    return HttpServerResponse.text(yield* response.text, { status: response.status })
  })

export const stuckRequest: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { url: redis } = yield* redisServer()
  const queries = [...(yield* Random.shuffle(statements))]
  const queryFor = (id: number): string => queries[id % queries.length] ?? ""
  const reserve = (id: number) => Effect.withSpan(blockedQuery(queryFor(id)), "Stock.reserve")

  // Each service has ids of its own, so nothing but the trace links their calls.
  const front = yield* instance("edge", redis)
  const stock = yield* serve(yield* instance("stock", redis), "/items/:id", reserve)
  const orders = yield* serve(yield* instance("orders", redis), "/orders/:id", (id) =>
    forward(`${stock}/items/${id + 7004}`)
  )
  const edge = yield* serve(front, "/checkouts/:id", (id) => forward(`${orders}/orders/${id + 3012}`))

  const checkouts = [1001, 1002, 1003, 1004] as const
  for (const id of checkouts) yield* post(`${edge}/checkouts/${id}`)
  const complaint = yield* Random.choice(checkouts)
  return {
    alert: `A customer says that checkout ${complaint} hangs.`,
    page: yield* Effect.provide(pageWith(20), front),
    cause: queryFor(complaint)
  }
}).pipe(Effect.orDie)
