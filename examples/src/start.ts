// npm start                          calls a local server and shows every way in which a call can end
// npm start -- --timeout 2s URL…     calls your URLs; Ctrl-C cancels them
import { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { Console, Effect, Fiber } from "effect"
import { readArguments } from "./start/arguments.js"
import { printOutcome, printTable } from "./start/print.js"
import { localUrls } from "./start/server.js"

const { timeout, urls: given } = readArguments(process.argv.slice(2))

const program = Effect.gen(function* () {
  const service = yield* TransactionService
  const urls = given.length > 0 ? given : yield* localUrls

  // Every request of this client is a call: it is listed, has a deadline, and can be cancelled.
  const client = yield* TrackedClient.make({ timeout }).pipe(
    Effect.updateService(HttpClient.HttpClient, HttpClient.filterStatusOk)
  )
  // In the local demonstration the slow calls get a minute, so that they are still there to be cancelled.
  const patience = (url: string): "1 minute" | undefined =>
    given.length === 0 && url.includes("/slow") ? "1 minute" : undefined
  const call = (url: string): Effect.Effect<void> =>
    client.get(url).pipe(TrackedClient.withOptions({ timeout: patience(url), onOutcome: printOutcome }), Effect.ignore)

  process.on("SIGINT", () => Effect.runFork(service.cancelAll({ details: "Ctrl-C" })))
  const calls = yield* Effect.forEach(urls, (url) => Effect.fork(call(url)))
  yield* Effect.yieldNow()
  yield* printTable(yield* service.list())

  if (given.length === 0) {
    yield* Fiber.joinAll(calls.slice(0, 3))
    for (const { id } of yield* service.list({ description: "/slow/report" })) {
      yield* service.cancel(id, { details: "cancelled by id" })
    }
    yield* service.cancelAll({ details: "cancelled with the rest" })
  }
  yield* Fiber.joinAll(calls)

  const { cancelled, failed, succeeded, timedOut } = yield* service.stats
  yield* Console.log(`\n${succeeded} succeeded, ${failed} failed, ${timedOut} timed out, ${cancelled} cancelled`)
  if (given.length > 0 && succeeded < urls.length) process.exitCode = 1
})

await program.pipe(
  Effect.scoped,
  Effect.provide([TransactionService.layer(), FetchHttpClient.layer]),
  Effect.runPromise
)
// fetch cannot abort a connection that is still being made, and one would hold the process for up to 10 s.
process.stdout.write("", () => process.exit())
