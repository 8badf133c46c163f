// Four requests go from the edge through orders to stock, where each waits on another query.
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import { FetchHttpClient, type HttpApp, HttpClient, HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import { Array, Effect, Layer, Random, type Scope } from "effect"
import { redisServer } from "../../../support/redisServer.js"
import { launch } from "../listen.js"
import { blockedQuery, type Incident, type Instance, instance, pageWith } from "./staging.js"

const statements = [
  "SELECT quantity FROM shelves WHERE item = $1 FOR UPDATE",
  "UPDATE reservations SET held = held + 1 WHERE item = $1",
  "INSERT INTO movements (item, change) VALUES ($1, $2)",
  "DELETE FROM holds WHERE expires < now()"
]

const serve = <E>(where: Instance, router: HttpApp.Default<E, HttpClient.HttpClient>) =>
  router.pipe(
    TrackedServer.middleware(),
    HttpServer.serve(),
    TrackedServer.layerDrain(0),
    Layer.provide(Layer.provide(TrackedClient.layer(), FetchHttpClient.layer)),
    launch,
    Effect.provide(where)
  )

/** A route that passes its id on. Each service has ids of its own, so nothing but the trace links their calls. */
const forwarding = (path: `/${string}/:id`, next: (id: number) => string) =>
  HttpRouter.post(
    HttpRouter.empty,
    path,
    Effect.gen(function* () {
      const response = yield* HttpClient.post(next(Number((yield* HttpRouter.params).id)))
      return HttpServerResponse.text(yield* response.text, { status: response.status })
    })
  )

export const stuckRequest: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { url: redis } = yield* redisServer()
  const queries = [...(yield* Random.shuffle(statements))]
  const reserve = Effect.flatMap(HttpRouter.params, ({ id }) =>
    blockedQuery(Array.unsafeGet(queries, Number(id) % 4)).pipe(Effect.withSpan("Stock.reserve"))
  )

  const front = yield* instance("edge", redis)
  const stock = yield* serve(yield* instance("stock", redis), HttpRouter.post(HttpRouter.empty, "/items/:id", reserve))
  const orders = yield* serve(
    yield* instance("orders", redis),
    forwarding("/orders/:id", (id) => `${stock}/items/${id + 7004}`)
  )
  const edge = yield* serve(
    front,
    forwarding("/checkouts/:id", (id) => `${orders}/orders/${id + 3012}`)
  )

  const checkouts = [1001, 1002, 1003, 1004] as const
  for (const id of checkouts) {
    yield* Effect.tryPromise((signal) => fetch(`${edge}/checkouts/${id}`, { method: "POST", signal })).pipe(
      Effect.ignore,
      Effect.forkScoped
    )
  }
  const complaint = yield* Random.choice(checkouts)
  return {
    alert: `A customer says that checkout ${complaint} hangs.`,
    page: yield* Effect.provide(pageWith(20), front),
    cause: Array.unsafeGet(queries, complaint % 4)
  }
}).pipe(Effect.orDie)
