// An HttpApi that declares the two errors, so that its derived client fails with them as typed errors.
import { TransactionService } from "@effect-inflight/core"
import { HttpErrors, TrackedClient, TrackedServer } from "@effect-inflight/http"
import {
  FetchHttpClient,
  HttpApi,
  HttpApiBuilder,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup
} from "@effect/platform"
import { Console, Effect, Layer, Schema } from "effect"
import { launch } from "../listen.js"

const Api = HttpApi.make("shop")
  .add(
    HttpApiGroup.make("stock")
      .add(HttpApiEndpoint.get("count", "/count").addSuccess(Schema.Int))
      .add(HttpApiEndpoint.get("report", "/report").addSuccess(Schema.Int))
  )
  .addError(HttpErrors.Timeout)
  .addError(HttpErrors.Cancelled)

const handlers = HttpApiBuilder.group(Api, "stock", (group) =>
  group
    .handle("count", () => Effect.succeed(7))
    .handle("report", () => TransactionService.run(Effect.never, { description: "slow query", timeout: "100 millis" }))
)

const server = HttpApiBuilder.serve().pipe(
  Layer.provide(TrackedServer.layerHttpApi({ timeout: "10 seconds" })),
  Layer.provide(HttpApiBuilder.api(Api)),
  Layer.provide(handlers)
)

const program = Effect.gen(function* () {
  // The server has a registry of its own, as it would in a process of its own.
  const serverCalls = yield* TransactionService.make()
  const baseUrl = yield* Effect.provideService(launch(server), TransactionService, serverCalls)
  const { stock } = yield* HttpApiClient.makeWith(Api, { baseUrl, httpClient: yield* TrackedClient.make() })

  const show = (request: ReturnType<typeof stock.count<false>>) =>
    request.pipe(
      Effect.map((count) => `${count} in stock`),
      Effect.catchTags({
        TimeoutError: (error) => Effect.succeed(`timed out: ${error.reason}`),
        Cancelled: (error) => Effect.succeed(`cancelled: ${error.reason}, safe to retry: ${!error.started}`)
      }),
      Effect.flatMap(Console.log)
    )

  yield* show(stock.count())
  yield* show(stock.report())
  yield* serverCalls.drain(0)
  yield* show(stock.count())
})

await program.pipe(
  Effect.scoped,
  Effect.provide([TransactionService.layer(), FetchHttpClient.layer]),
  Effect.runPromise
)
