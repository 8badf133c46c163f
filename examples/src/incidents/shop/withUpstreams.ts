// A shop whose two routes each ask an upstream of their own. One limit keeps either from taking every slot.
import { TrackedClient } from "@effect-inflight/http"
import { HttpClient, HttpLayerRouter, HttpServerResponse } from "@effect/platform"
import { Effect, Layer } from "effect"
import { nodeClient } from "../platform.js"
import { runReplica } from "./replica.js"

const { CATALOGUE_URL = "", LIMITED, PAYMENTS_URL = "", UPSTREAM_TIMEOUT } = process.env

const eachUpstream = { name: "each upstream", max: 20, per: { label: "upstream" } }

const client = TrackedClient.layer({ hostLabel: "upstream", timeout: Number(UPSTREAM_TIMEOUT) })

const routes = HttpLayerRouter.use((router) =>
  Effect.gen(function* () {
    const http = yield* HttpClient.HttpClient
    const ask = (url: string) =>
      http.get(url).pipe(
        Effect.flatMap((response) => response.text),
        Effect.map((text) => HttpServerResponse.text(text)),
        Effect.orDie
      )
    yield* router.add("GET", "/checkouts/:id", ask(PAYMENTS_URL))
    yield* router.add("GET", "/products/:id", ask(CATALOGUE_URL))
  })
).pipe(Layer.provide(client), Layer.provide(nodeClient({ keepAlive: false })))

runReplica(routes, LIMITED === "true" ? [eachUpstream] : [])
