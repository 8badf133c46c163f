// On an HttpApi: a timeout for one endpoint, and a `user` label that is set after authentication.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiEndpoint,
  HttpApiError,
  HttpApiGroup,
  HttpApiMiddleware,
  HttpApiSecurity,
  HttpMiddleware
} from "@effect/platform"
import { Console, Effect, Fiber, Layer, Redacted, Schedule, Schema } from "effect"
import { launch } from "../listen.js"

class Authentication extends HttpApiMiddleware.Tag<Authentication>()("Authentication", {
  failure: HttpApiError.Unauthorized,
  security: { bearer: HttpApiSecurity.bearer }
}) {}

const users = new Map([
  ["token-of-ada", "42"],
  ["token-of-bob", "7"]
])

// The request's call has begun before anyone knows the user. The calls that it makes from here on inherit the label.
const authentication = Layer.succeed(Authentication, {
  bearer: (token) => {
    const user = users.get(Redacted.value(token))
    return user === undefined ? Effect.fail(new HttpApiError.Unauthorized()) : Transaction.setLabels({ user })
  }
})

const Api = HttpApi.make("shop").add(
  HttpApiGroup.make("orders")
    .add(HttpApiEndpoint.get("report", "/report").addSuccess(Schema.String))
    .add(HttpApiEndpoint.get("search", "/search").addSuccess(Schema.String))
    .add(HttpApiEndpoint.get("export", "/export").addSuccess(Schema.String))
    .middleware(Authentication)
)

const exportsMayFinish = Effect.unsafeMakeLatch()

const handlers = HttpApiBuilder.group(Api, "orders", (group) =>
  group
    .handle("report", () =>
      Transaction.setTimeout("1 minute").pipe(Effect.andThen(Effect.sleep("2500 millis")), Effect.as("the report"))
    )
    .handle("search", () =>
      Transaction.setTimeout("100 millis").pipe(Effect.andThen(Effect.sleep("1500 millis")), Effect.as("the results"))
    )
    .handle("export", () =>
      Transaction.setTimeout("1 hour").pipe(
        Effect.andThen(TransactionService.run(exportsMayFinish.await, { description: "orders query" })),
        // The middleware answers for our two errors as defects too, so the API need not declare them.
        Effect.orDie,
        Effect.as("the export")
      )
    )
)

// CORS goes to `serve`, which is outside our middleware, so that a browser can read a refusal too.
const server = HttpApiBuilder.serve(HttpMiddleware.cors()).pipe(
  Layer.provide(TrackedServer.layerHttpApi({ timeout: "2 seconds" })),
  Layer.provide(HttpApiBuilder.api(Api)),
  Layer.provide(handlers),
  Layer.provide(authentication)
)

const program = Effect.gen(function* () {
  const url = yield* launch(server)
  const status = (path: string, token = "token-of-ada") =>
    Effect.promise(async () => (await fetch(url + path, { headers: { authorization: `Bearer ${token}` } })).status)

  yield* Console.log(`/report, slower than the server's timeout: ${yield* status("/report")}`)
  yield* Console.log(`/search, with a timeout of its own: ${yield* status("/search")}`)

  const ada = yield* Effect.fork(status("/export"))
  const bob = yield* Effect.fork(status("/export", "token-of-bob"))
  yield* Effect.repeat(TransactionService.stats, {
    until: ({ running }) => running === 4,
    schedule: Schedule.spaced(10)
  })
  yield* Console.log(`cancelled ${yield* TransactionService.cancelWhere({ labels: { user: "42" } })} calls of user 42`)
  yield* exportsMayFinish.open
  yield* Console.log(`user 42 got ${yield* Fiber.join(ada)}`)
  yield* Console.log(`user 7 got ${yield* Fiber.join(bob)}`)
})

await program.pipe(Effect.scoped, Effect.provide(TransactionService.layer()), Effect.runPromise)
