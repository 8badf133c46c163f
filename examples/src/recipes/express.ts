// Express through a ManagedRuntime. When the client hangs up, the call is cancelled with CallerLeft.
import { isCancelled, isTimeoutError, TransactionService } from "@effect-inflight/core"
import { Console, Effect, ManagedRuntime } from "effect"
import express, { type Request, type RequestHandler } from "express"
import { createServer } from "node:http"
import { listen } from "../listen.js"

const runtime = ManagedRuntime.make(TransactionService.layer({ timeout: "10 seconds", shutdownGrace: "5 seconds" }))

const tracked =
  (
    handler: (request: Request) => Effect.Effect<unknown, unknown, TransactionService>,
    timeout?: number
  ): RequestHandler =>
  (request, response, next) => {
    const interrupt = runtime.runCallback(
      TransactionService.run(
        Effect.suspend(() => handler(request)),
        { description: `${request.method} ${request.path}`, timeout }
      ).pipe(
        Effect.map((body) => response.json(body)),
        Effect.catchAll((error) =>
          Effect.sync(() =>
            isTimeoutError(error)
              ? response.sendStatus(504)
              : isCancelled(error)
                ? response.sendStatus(503)
                : next(error)
          )
        ),
        Effect.catchAllDefect((defect) => Effect.sync(() => next(defect)))
      )
    )
    // The response closes when the client leaves. The request closes as soon as its body has been read.
    response.on("close", () => interrupt())
  }

const [working, stopped] = [Effect.unsafeMakeLatch(), Effect.unsafeMakeLatch()]
const longQuery = Effect.zipRight(
  working.open,
  Effect.onInterrupt(Effect.never, () => stopped.open)
)

const app = express()
  .get(
    "/quick",
    tracked(() => Effect.succeed("hello"))
  )
  .get(
    "/slow",
    tracked(() => Effect.never, 100)
  )
  .get(
    "/long",
    tracked(() => longQuery)
  )

const demonstration = Effect.gen(function* () {
  const url = yield* listen(createServer(app))
  const get = (path: string) => Effect.promise((signal) => fetch(url + path, { signal }))
  for (const path of ["/quick", "/slow"]) yield* Console.log(`${path}: ${(yield* get(path)).status}`)

  yield* Effect.raceFirst(get("/long"), working.await)
  yield* stopped.await
  yield* Console.log(`/long: ${(yield* TransactionService.recent).at(-1)?.reason}`)
})

await runtime.runPromise(Effect.scoped(demonstration))
await runtime.dispose()
