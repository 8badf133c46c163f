import { HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Random } from "effect"

/** Each kind of request, with the mean time between two in milliseconds. */
const habits = [
  [HttpClientRequest.get("/products/7"), 150],
  [HttpClientRequest.get("/search"), 1200],
  [HttpClientRequest.post("/checkout"), 4000],
  [HttpClientRequest.get("/reports/sales"), 5000]
] as const

/** Visits the shop for ever. Some customers lose patience and hang up. */
export const customers = (url: string): Effect.Effect<void, never, HttpClient.HttpClient> =>
  Effect.forEach(
    habits,
    ([request, pause]) =>
      Effect.gen(function* () {
        const user = String(yield* Random.nextIntBetween(10, 100))
        const visit = request.pipe(HttpClientRequest.prependUrl(url), HttpClientRequest.setHeader("x-user", user))
        yield* HttpClient.execute(visit).pipe(
          Effect.flatMap((response) => response.text),
          Effect.timeout(yield* Random.nextIntBetween(2000, 40_000)),
          Effect.ignore,
          Effect.fork
        )
        yield* Effect.sleep(yield* Random.nextIntBetween(pause / 2, pause * 1.5))
      }).pipe(Effect.forever),
    { concurrency: "unbounded", discard: true }
  )
