import { NetworkService, TrackedClient } from "@effect-inflight/http"
import { HttpClientRequest } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Schema, Stream } from "effect"
import { layered, onTestClock, overEachTransport } from "./clients.js"
import { eventually, serve, test } from "./harness.js"

const text = (client, request) => Effect.flatMap(client.execute(request), (response: any) => response.text)

const senders = {
  make: (request, options) => Effect.flatMap(TrackedClient.make(options), (client) => text(client, request)),
  layer: (request, options) => Effect.flatMap(layered(options), (client) => text(client, request)),
  stream: (request, options) =>
    Stream.mkString(TrackedClient.stream(request, (response) => Stream.decodeText(response.stream), options))
}

describe.each(Object.entries(senders))("%s", (_, send) => {
  overEachTransport((test) => {
    /** Uploads 16 KiB after each of the pauses, under an idleTimeout of 700 ms. */
    const upload = (pauses: Array<number>) =>
      Effect.gen(function* () {
        let [received, waiting] = [0, 0]
        const server = yield* serve((request, response) =>
          request.on("data", (chunk) => (received += chunk.length)).on("end", () => response.end(`${received}`))
        )
        const body = Stream.mapEffect(Stream.rechunk(Stream.fromIterable(pauses), 1), (pause) =>
          Effect.suspend(() => (waiting++, Effect.as(Effect.sleep(pause), new Uint8Array(16_384))))
        )
        const call = yield* onTestClock(
          send(HttpClientRequest.bodyStream(HttpClientRequest.post(server.url), body), { idleTimeout: 700 })
        )
        for (const [index, pause] of pauses.entries()) {
          yield* eventually(() => expect(waiting).toBe(index + 1))
          yield* call.adjust(Math.min(pause, 700))
        }
        return yield* Effect.merge(call.result)
      })

    test("takes the progress of an upload for a sign of life", function* () {
      expect(yield* upload(Array(12).fill(100))).toBe(`${12 * 16_384}`)
    })

    test("ends an upload that stalls", function* () {
      expect((yield* upload([100, 5000])).message).toContain("(Idle)")
    })
  })

  test("never lengthens a deadline that the request already names", function* () {
    const { url } = yield* serve(({ headers }, response) =>
      response.end(`${headers["connect-timeout-ms"]} ${headers["grpc-timeout"]}`)
    )
    const sent = (headers, deadlineHeader?) =>
      Effect.flatMap(
        onTestClock(send(HttpClientRequest.get(url, { headers }), { timeout: 30_000, deadlineHeader })),
        (call) => call.result
      )
    expect(yield* sent({ "connect-timeout-ms": "100" })).toBe("100 undefined")
    expect(yield* sent({ "connect-timeout-ms": "0" })).toBe("0 undefined")
    expect(yield* sent({ "connect-timeout-ms": "99999" })).toBe("30000 undefined")
    expect(yield* sent({ "connect-timeout-ms": "soon" })).toBe("30000 undefined")
    expect(yield* sent({ "grpc-timeout": "2S" })).toBe("2000 2S")
    expect(yield* sent({ "grpc-timeout": "2S" }, "grpc")).toBe("undefined 2S")
    expect(yield* sent({ "grpc-timeout": "1H" }, "grpc")).toBe("undefined 30000m")
    expect(yield* sent({ "connect-timeout-ms": "99999" }, false)).toBe("99999 undefined")
  })
})

test("NetworkService never lengthens the deadline that an envelope names", function* () {
  const { url } = yield* serve(({ headers }, response) => response.end(headers["connect-timeout-ms"]))
  const envelope = {
    wrap: (body, { path }) => Effect.succeed({ path, body, headers: { "Connect-Timeout-Ms": "100" } }),
    unwrap: Effect.succeed
  }
  const service = yield* NetworkService.make({ name: "one", baseUrl: url, timeout: "1 hour", envelope })
  expect(yield* service.call("", {}, { response: Schema.Number })).toBe(100)
})
