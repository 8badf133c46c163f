import { isCancelled, isTimeoutError, TransactionService } from "@effect-inflight/core"
import { HttpErrors, TrackedClient, TrackedServer } from "@effect-inflight/http"
import { HttpApiClient, HttpLayerRouter, OpenApi } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Layer, Schema } from "effect"
import { launch, nodeServer, request, test, transports } from "./harness.js"
import { apiOf, styles } from "./serving.js"

describe.each(Object.keys(transports))("an HttpApi that declares the errors, over %s", (name) => {
  const routes = [
    { name: "quick", path: "/quick", success: Schema.Number, handler: Effect.succeed(42) },
    {
      name: "slow",
      path: "/slow",
      handler: TransactionService.run(Effect.never, { timeout: 5, description: "secret" })
    }
  ]
  const errors = [HttpErrors.Timeout, HttpErrors.Cancelled]
  const { api } = apiOf(routes, errors)

  test(
    "gives its derived client the classes of core",
    function* () {
      const context = yield* Layer.build(Layer.fresh(TransactionService.layer()))
      const server = Layer.provideMerge(styles.layerHttpApi(routes, { errors, tracking: {} }), nodeServer())
      const client = yield* HttpApiClient.makeWith(api, {
        baseUrl: yield* Effect.provide(launch(server), context),
        httpClient: yield* TrackedClient.make()
      })
      expect(yield* client.all.quick()).toBe(42)
      const late = yield* Effect.flip(client.all.slow())
      expect([isTimeoutError(late), late.description]).toEqual([true, undefined])
      yield* Effect.provide(TransactionService.drain(0), context)
      const refused = yield* Effect.flip(client.all.quick())
      expect([isCancelled(refused), refused.reason, refused.started]).toEqual([true, "Shutdown", false])
      const { responses } = OpenApi.fromApi(api).paths["/slow"].get!
      expect(JSON.stringify([responses[503], responses[504]])).toMatch(/Cancelled.*TimeoutError/)
    },
    { transport: transports[name] }
  )
})

test("an HttpApi in a layer router says that its handler started, though the cancelled child did not", function* (service) {
  const unstarted = service.run(Effect.never, { signal: AbortSignal.abort() })
  const { routes } = apiOf([{ path: "/pay", handler: unstarted }], [HttpErrors.Cancelled])
  const serving = HttpLayerRouter.serve(Layer.merge(routes, TrackedServer.layerRouter()), {
    disableLogger: true,
    disableListenLog: true
  })
  const { body, status } = yield* request(`${yield* launch(Layer.provideMerge(serving, nodeServer()))}/pay`).reply
  expect([status, JSON.parse(body).started]).toEqual([503, true])
})
