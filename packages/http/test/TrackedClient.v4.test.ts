// What a response has only on Effect 4.
import { TrackedClient } from "@effect-inflight/http"
import { expect } from "@effect/vitest"
import { Effect, Option, Scope, Stream } from "effect"
import { HttpClientRequest, HttpClientResponse } from "effect/http"
import { createServer } from "node:http"
import { layered } from "./clients.js"
import { listen, serve, test, transports } from "./harness.js"

const one = serve((_, response) => response.end("1"))

test("toWeb hands over the unread response of the layer", function* () {
  const response = yield* (yield* layered()).get((yield* one).url)
  const web = Option.getOrThrow(response.pipe(HttpClientResponse.toWeb)) as Response
  expect(yield* Effect.promise(() => web.text())).toBe("1")
})

test(
  "an upgrade through the layer hands over its connection",
  function* () {
    const server = createServer().on("upgrade", (_, socket) =>
      socket.end("HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: echo\r\n\r\nhello")
    )
    const response = yield* (yield* layered()).get(yield* listen(server), {
      headers: { connection: "upgrade", upgrade: "echo" }
    })
    const { pull } = yield* (yield* response.upgrade).reader
    expect(Buffer.concat(yield* pull).toString()).toBe("hello")
  },
  { transport: transports.node }
)

test("the stream that TrackedClient.stream selects sees the caller's scope", function* () {
  const scopes = TrackedClient.stream(HttpClientRequest.get((yield* one).url), () => Stream.fromEffect(Effect.scope))
  const [seen] = yield* Stream.runCollect(scopes)
  expect(seen).toBe(yield* Scope.Scope)
})
