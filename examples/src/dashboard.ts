// npm run dashboard: a small shop with traffic of its own, and the admin page to watch it.
import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { TrackedServer } from "@effect-inflight/http"
import { FetchHttpClient, HttpRouter, HttpServer } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Layer, Redacted } from "effect"
import { randomUUID } from "node:crypto"
import { shop } from "./dashboard/shop.js"
import { customers } from "./dashboard/traffic.js"
import { launch } from "./listen.js"

const program = Effect.gen(function* () {
  const [token, readToken] = [randomUUID(), randomUUID()]
  const admin = yield* Admin.make({ token: Redacted.make(token), readToken: Redacted.make(readToken) })

  const tracked = TrackedServer.middleware({
    labels: ({ headers }) => ({ user: headers["x-user"] ?? "guest" }),
    // The operator must get in when nobody else does.
    skip: ({ url }) => url.startsWith("/inflight")
  })
  const url = yield* shop.pipe(
    HttpRouter.mountApp("/inflight", admin, { includePrefix: true }),
    tracked,
    HttpServer.serve(),
    TrackedServer.layerDrain("1 second"),
    launch
  )

  yield* Console.log(`Page:       ${url}/inflight\nToken:      ${token}\nRead token: ${readToken}\nCtrl-C ends it.`)
  return yield* customers(url)
})

const limits = [{ name: "the bank", max: 3, filter: { labels: { via: "bank" } } }]

const services = Fleet.layerLocal({ instance: "shop" }).pipe(
  Layer.provideMerge(TransactionService.layer({ timeout: "30 seconds", maxInFlight: 100, openSpans: true, limits }))
)

program.pipe(Effect.scoped, Effect.provide([services, FetchHttpClient.layer]), NodeRuntime.runMain)
