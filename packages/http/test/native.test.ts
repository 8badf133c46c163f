import { HttpClient } from "@effect/platform"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { text } from "node:stream/consumers"
import { nativeBody } from "../src/internal/client/native.js"
import { overEachTransport } from "./clients.js"
import { serve } from "./harness.js"

overEachTransport((test) => {
  test("a response still holds the transport's own stream, and one that inherits from it does not", function* () {
    const server = yield* serve((_, response) => response.end("hello"))
    const response = yield* HttpClient.get(server.url)
    expect(nativeBody(Object.create(response))).toBeUndefined()
    expect(yield* Effect.promise(() => text(nativeBody(response) as any))).toBe("hello")
  })
})
