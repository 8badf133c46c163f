// 5,000 requests under 30 routes wait on one slow upstream, behind 300 older streams that are healthy.
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import { HttpClient, HttpRouter, HttpServerResponse } from "@effect/platform"
import { Array, Effect, Layer, Random, Schedule, type Scope, Stream } from "effect"
import { randomUUID } from "node:crypto"
import { createServer } from "node:http"
import { listen } from "../listen.js"
import { nodeClient, router, toWebHandler } from "./platform.js"
import { type Incident, instance, pageWith } from "./staging.js"

const [REQUESTS, STREAMS] = [5000, 300]

const routes = Array.cartesianWith(
  ["products", "carts", "orders", "users", "offers", "shops"],
  ["summary", "details", "history", "related", "preview"],
  (resource, view) => `/${resource}/:id/${view}` as const
)

// Every host is on loopback. The requests queue for 50 connections, as they would in a pool.
const network = nodeClient({
  maxSockets: 50,
  family: 4,
  lookup: (_host, { all }, found) => found(null, all ? [{ address: "127.0.0.1", family: 4 }] : "127.0.0.1", 4)
})

const events = Effect.sync(() =>
  Stream.fromSchedule(Schedule.spaced("15 seconds")).pipe(
    Stream.as("data: all is well\n\n"),
    Stream.encodeText,
    HttpServerResponse.stream
  )
)

const shop = (upstream: string) => {
  const view = Effect.gen(function* () {
    const { id = "" } = yield* HttpRouter.params
    const response = yield* HttpClient.get(`http://${upstream}/items/${id}`)
    return HttpServerResponse.text(yield* response.text)
  })
  return Effect.map(
    router([["GET", "/events/:id", events], ...routes.map((route) => ["GET", route, view] as const)]),
    TrackedServer.middleware({ labels: ({ headers }) => ({ tenant: headers["x-tenant"] ?? "none" }) })
  )
}

export const pileUp: Effect.Effect<Incident, never, Scope.Scope> = Effect.gen(function* () {
  const { port } = new URL(yield* listen(createServer()))
  const slow = `${yield* Random.choice(["prices", "stock", "reviews", "search"] as const)}.internal:${port}`
  const context = yield* instance("shop-api-7d9f8c6b5d-x2k4q")

  return yield* Effect.gen(function* () {
    const client = yield* Layer.build(Layer.provide(TrackedClient.layer(), network))
    // The visitors call the app directly, which spares this process 10,000 sockets.
    const handle = yield* toWebHandler(Effect.provide(yield* shop(slow), client))
    const visit = (path: string, n: number, more?: Record<string, string>) =>
      Effect.tryPromise(async (signal) => {
        const headers = { "x-tenant": `tenant-${n % 7}`, ...more }
        const url = `http://shop${path.replace(":id", randomUUID())}`
        const response = await handle(new Request(url, { headers, signal }))
        await response.body?.pipeTo(new WritableStream(), { signal })
      }).pipe(Effect.ignore, Effect.forkScoped)
    const route = (n: number) => routes[n % routes.length] ?? "/"

    for (let n = 0; n < STREAMS; n++) yield* visit("/events/:id", n)
    yield* Effect.sleep("1 second")
    for (let n = 0; n < REQUESTS; n++) yield* visit(route(n), n)
    // A few more visitors keep coming, with deadlines of their own.
    yield* Stream.fromSchedule(Schedule.spaced("3 seconds")).pipe(
      Stream.runForEach((n) => visit(route(n), n, { "connect-timeout-ms": "2000" })),
      Effect.forkScoped
    )
    return { alert: "The shop is slow.", page: yield* pageWith(STREAMS + 2 * REQUESTS), cause: slow }
  }).pipe(Effect.provide(context))
})
