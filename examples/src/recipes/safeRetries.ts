// Retry a read after any transient failure, and a payment only when it provably never ran.
import { TransactionService } from "@effect-inflight/core"
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import { FetchHttpClient, HttpClient, HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import { Console, Effect, Layer, Schedule } from "effect"
import { launch } from "../listen.js"

const backOff = Schedule.intersect(Schedule.exponential("50 millis"), Schedule.recurs(5))

/** For what is idempotent. `retryTransient` repeats a timeout, and every 503, even one for work that had begun. */
const retryingReads = (client: HttpClient.HttpClient): HttpClient.HttpClient =>
  HttpClient.retryTransient(client, { schedule: backOff })

const retryingWrites = (client: HttpClient.HttpClient): HttpClient.HttpClient =>
  client.pipe(HttpClient.filterStatusOk, HttpClient.retry({ while: TrackedClient.isSafeToRetry, schedule: backOff }))

const program = Effect.gen(function* () {
  // The server has a registry of its own, as it would in a process of its own. It takes one request at a time.
  const serverCalls = yield* TransactionService.make({ maxInFlight: 1 })
  let runs = 0
  let work: Effect.Effect<unknown> = Effect.void
  const handler = Effect.suspend(() => (runs++, Effect.as(work, HttpServerResponse.text("done"))))
  const url = yield* HttpRouter.empty.pipe(
    HttpRouter.get("/prices", handler),
    HttpRouter.post("/pay", handler),
    TrackedServer.middleware(),
    HttpServer.serve(),
    launch,
    Effect.provideService(TransactionService, serverCalls)
  )

  const client = yield* HttpClient.HttpClient
  const show = (title: string, request: ReturnType<typeof client.get>) =>
    request.pipe(
      Effect.catchTag("ResponseError", ({ response }) => Effect.succeed(response)),
      Effect.flatMap(({ status }) => Console.log(`${title}: ${status} after ${runs} ${runs === 1 ? "run" : "runs"}`)),
      Effect.tap(() => (runs = 0))
    )

  work = Effect.suspend(() => (runs === 1 ? Effect.never : Effect.void))
  yield* show("GET /prices", retryingReads(client).get(`${url}/prices`))

  // The server is full until the client has had its first answer.
  work = Effect.void
  const busy = yield* serverCalls.start(Effect.never)
  const freeing = HttpClient.tap(client, () => busy.cancel())
  yield* show("POST /pay, refused once", retryingWrites(freeing).post(`${url}/pay`))

  work = Effect.zipRight(serverCalls.cancelAll({ details: "an operator" }), Effect.never)
  yield* show("POST /pay, cancelled while it ran", retryingWrites(client).post(`${url}/pay`))
})

const http = Layer.provide(TrackedClient.layer({ timeout: "2 seconds" }), FetchHttpClient.layer)

await program.pipe(
  Effect.scoped,
  Effect.provide(Layer.provideMerge(http, TransactionService.layer())),
  Effect.runPromise
)
