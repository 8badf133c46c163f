// A shop that learns a request's tenant from its API key, and declares no limit.
import { Transaction } from "@effect-inflight/core"
import { HttpLayerRouter, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { Effect, Layer } from "effect"
import { runReplica } from "./replica.js"

/** Stands for a look-up in a cache of keys. */
const tenantOf = (key = "") => Effect.delay(Effect.succeed(key.replace("key-of-", "")), "2 millis")

// Where a limit on the tenant is full, the request ends here with a 503.
const authenticate = Effect.gen(function* () {
  const { headers } = yield* HttpServerRequest.HttpServerRequest
  yield* Transaction.setLabels({ tenant: yield* tenantOf(headers["x-api-key"]) })
})

const report = Effect.delay(Effect.succeed(HttpServerResponse.text("a report")), "10 minutes")
const product = Effect.succeed(HttpServerResponse.text("a product"))

runReplica(
  Layer.merge(
    HttpLayerRouter.add("GET", "/reports/:id", Effect.zipRight(authenticate, report)),
    HttpLayerRouter.add("GET", "/products/:id", Effect.zipRight(authenticate, product))
  )
)
