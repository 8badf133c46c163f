import { isCancelled, isTimeoutError, TransactionService } from "@effect-inflight/core"
import { HttpErrors, TrackedClient, TrackedServer } from "@effect-inflight/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpLayerRouter,
  OpenApi
} from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Layer, Schema } from "effect"
import { launch, nodeServer, request, test, transports } from "./harness.js"

describe.each(Object.keys(transports))("an HttpApi that declares the errors, over %s", (name) => {
  const api = HttpApi.make("api")
    .add(
      HttpApiGroup.make("jobs")
        .add(HttpApiEndpoint.get("quick", "/quick").addSuccess(Schema.Number))
        .add(HttpApiEndpoint.get("slow", "/slow"))
    )
    .addError(HttpErrors.Timeout)
    .addError(HttpErrors.Cancelled)
  const jobs = HttpApiBuilder.group(api, "jobs", (handlers) =>
    handlers
      .handle("quick", () => Effect.succeed(42))
      .handle("slow", () => TransactionService.run(Effect.never, { timeout: 5, description: "secret" }))
  )

  test(
    "gives its derived client the classes of core",
    function* () {
      const context = yield* Layer.build(Layer.fresh(TransactionService.layer()))
      const server = HttpApiBuilder.serve().pipe(
        Layer.provide([TrackedServer.layerHttpApi(), Layer.provide(HttpApiBuilder.api(api), jobs)]),
        Layer.provideMerge(nodeServer())
      )
      const client = yield* HttpApiClient.makeWith(api, {
        baseUrl: yield* Effect.provide(launch(server), context),
        httpClient: yield* TrackedClient.make()
      })
      expect(yield* client.jobs.quick()).toBe(42)
      const late = yield* Effect.flip(client.jobs.slow())
      expect([isTimeoutError(late), late.description]).toEqual([true, undefined])
      yield* Effect.provide(TransactionService.drain(0), context)
      const refused = yield* Effect.flip(client.jobs.quick())
      expect([isCancelled(refused), refused.reason, refused.started]).toEqual([true, "Shutdown", false])
      const { responses } = OpenApi.fromApi(api).paths["/slow"].get!
      expect(JSON.stringify([responses[503], responses[504]])).toMatch(/Cancelled.*TimeoutError/)
    },
    { transport: transports[name] }
  )
})

test("an HttpApi in a layer router says that its handler started, though the cancelled child did not", function* (service) {
  const api = HttpApi.make("api")
    .add(HttpApiGroup.make("all").add(HttpApiEndpoint.get("pay", "/pay")))
    .addError(HttpErrors.Cancelled)
  const unstarted = service.run(Effect.never, { signal: AbortSignal.abort() })
  const routes = Layer.provide(
    HttpLayerRouter.addHttpApi(api),
    HttpApiBuilder.group(api, "all", (handlers) => handlers.handle("pay", () => unstarted))
  )
  const serving = HttpLayerRouter.serve(Layer.merge(routes, TrackedServer.layerRouter()), {
    disableLogger: true,
    disableListenLog: true
  })
  const { body, status } = yield* request(`${yield* launch(Layer.provideMerge(serving, nodeServer()))}/pay`).reply
  expect([status, JSON.parse(body).started]).toEqual([503, true])
})
