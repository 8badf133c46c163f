// npm run example chain: three services in a chain. The edge sets 2 s, each hop passes on what is left, and a hang-up
// at the front stops the work at the back.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import {
  FetchHttpClient,
  type HttpApp,
  HttpClient,
  HttpServer,
  HttpServerRequest,
  HttpServerResponse
} from "@effect/platform"
import { Console, Deferred, Duration, Effect, Fiber, Layer } from "effect"
import { launch } from "./listen.js"

/** Starts a service with a registry of its own, as a separate process would have, and gives its URL. */
const service = <E>(
  name: string,
  work: HttpApp.Default<E, TransactionService | HttpClient.HttpClient>,
  options?: TrackedServer.Options
) =>
  Transaction.remaining.pipe(
    Effect.tap((left) => Console.log(`  ${name} has ${Math.floor(Duration.toMillis(left))} ms`)),
    Effect.zipRight(Effect.sleep("100 millis")),
    Effect.zipRight(work),
    TrackedServer.middleware(options),
    HttpServer.serve(),
    Layer.provide(TransactionService.layer()),
    launch
  )

const forwardTo = (next: string) =>
  Effect.gen(function* () {
    const { url } = yield* HttpServerRequest.HttpServerRequest
    const response = yield* (yield* TrackedClient.make()).get(next + url)
    return HttpServerResponse.text(yield* response.text, { status: response.status })
  })

const program = Effect.gen(function* () {
  const [working, stopped] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
  const slowQuery = Effect.zipRight(Deferred.succeed(working, undefined), Effect.never).pipe(
    Effect.onInterrupt(() =>
      Effect.zipRight(Console.log("  stock stopped its query"), Deferred.succeed(stopped, undefined))
    )
  )
  const lookUp = Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) =>
    url === "/slow" ? slowQuery : HttpServerResponse.text("7 in stock")
  )

  const stock = yield* service("stock", lookUp)
  const orders = yield* service("orders", forwardTo(stock))
  const edge = yield* service("edge", forwardTo(orders), { timeout: "2 seconds" })

  yield* Console.log("A request that is answered:")
  yield* Console.log(`  the client got "${yield* (yield* HttpClient.get(`${edge}/quick`)).text}"`)

  yield* Console.log("A request whose client hangs up:")
  const client = yield* Effect.fork(HttpClient.get(`${edge}/slow`))
  yield* working
  yield* Console.log("  the client hangs up")
  yield* Fiber.interrupt(client)
  yield* stopped
})

await program.pipe(Effect.scoped, Effect.provide(FetchHttpClient.layer), Effect.runPromise)
