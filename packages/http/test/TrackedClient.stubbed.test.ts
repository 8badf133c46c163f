import { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { HttpClient, HttpClientRequest, HttpClientResponse } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Duration, Effect, Fiber, TestClock } from "effect"
import { beneath } from "./clients.js"
import { recorder } from "./harness.js"

describe("with a stub transport, under TestClock", () => {
  const stubbed = (title: string, respond: () => Effect.Effect<Response>, run) =>
    it.effect(title, () => {
      const requests: Array<HttpClientRequest.HttpClientRequest> = []
      const stub = HttpClient.make(
        (request) => (requests.push(request), Effect.map(respond(), (web) => HttpClientResponse.fromWeb(request, web)))
      )
      return Effect.gen(() => run(requests)).pipe(
        Effect.provideService(HttpClient.HttpClient, stub),
        Effect.provide(TransactionService.layer({ timeout: 7000 }))
      ) as Effect.Effect<void>
    })
  const ok = () => Effect.succeed(new Response("ok"))

  stubbed(
    "the deadline covers a body that never ends",
    () => Effect.succeed(new Response(new ReadableStream())),
    function* () {
      const fiber = yield* Effect.fork(
        Effect.flip((yield* TrackedClient.make({ timeout: "30 seconds" })).get("http://service.test"))
      )
      yield* TestClock.adjust("30 seconds")
      expect((yield* Fiber.join(fiber)).elapsed).toEqual(Duration.seconds(30))
    }
  )

  stubbed("the header holds the time left, and is absent without a deadline", ok, function* (requests) {
    const sent = (options, around = (effect) => effect) =>
      Effect.map(
        around(Effect.flatMap(TrackedClient.make(options), (client) => client.get("http://service.test"))),
        () => {
          const { headers } = requests.at(-1)
          return [headers["connect-timeout-ms"], headers["grpc-timeout"]]
        }
      )
    expect(yield* sent({})).toEqual(["7000", undefined])
    expect(yield* sent({ timeout: 9000 }, TransactionService.run({ timeout: 250.9 }))).toEqual(["250", undefined])
    expect(yield* sent({ timeout: 0.5 })).toEqual(["1", undefined])
    expect(yield* sent({ timeout: "30 days" })).toEqual(["2147483647", undefined])
    expect(yield* sent({ deadlineHeader: "grpc" })).toEqual([undefined, "7000m"])
    expect(yield* sent({ deadlineHeader: false })).toEqual([undefined, undefined])
    expect(yield* sent({ timeout: 0 })).toEqual([undefined, undefined])
  })

  stubbed("the description is the final method and URL, without credentials, query or fragment", ok, function* () {
    const seen = recorder()
    const client = yield* TrackedClient.make()
    const based = yield* beneath(HttpClient.mapRequest(HttpClientRequest.prependUrl("https://api.test/v1")))(
      TrackedClient.make()
    )
    const calls = [
      client.post("https://me:secret@api.test:8443/a/b?token=secret#secret"),
      based.get("/users?key=secret"),
      client.get("http://me:se#cret@api.test"),
      client.get("data:,secret")
    ]
    yield* TrackedClient.withOptions(seen.options)(Effect.forEach(calls, Effect.ignore))
    expect(seen.outcomes.map((outcome) => outcome.transaction.description)).toEqual([
      "POST https://api.test:8443/a/b",
      "GET https://api.test/v1/users",
      "GET (invalid URL)",
      "GET data:"
    ])
  })

  stubbed("withOptions lengthens, shortens and labels the requests inside it alone", ok, function* (requests) {
    const seen = recorder()
    const get = (yield* TrackedClient.make({ timeout: 1000, labels: { a: "client", b: "client" } })).get(
      "http://service.test"
    )
    const inner = TrackedClient.withOptions({ timeout: 10, labels: { c: "inner" } })(get)
    yield* Effect.all([get, inner, TrackedClient.withOptions({ timeout: undefined })(get)]).pipe(
      TrackedClient.withOptions({ timeout: 60_000, labels: { b: "outer" }, ...seen.options })
    )
    yield* get
    expect(requests.map((request) => request.headers["connect-timeout-ms"])).toEqual(["60000", "10", "60000", "1000"])
    expect(seen.outcomes[1].transaction.labels).toEqual({ a: "client", b: "outer", c: "inner" })
  })

  stubbed("a request that onOutcome makes does not run onOutcome", ok, function* (requests) {
    const get = (yield* TrackedClient.make()).get("http://service.test")
    yield* TrackedClient.withOptions({ onOutcome: () => Effect.when(Effect.ignore(get), () => requests.length < 5) })(
      get
    )
    yield* TestClock.adjust(0)
    expect(requests).toHaveLength(2)
  })

  stubbed("a bad option is a defect when the client is made", ok, function* () {
    for (const options of [
      { timeout: -1 },
      { idleTimeout: NaN },
      { maxBodySize: -1 },
      { maxBodySize: NaN },
      { deadlineHeader: "envoy" }
    ]) {
      const cause = yield* Effect.flip(Effect.sandbox(TrackedClient.make(options as any)))
      expect(String(Cause.squash(cause))).toMatch(new RegExp(`IllegalArgument\\w+: ${Object.keys(options)[0]} is`))
    }
  })
})
