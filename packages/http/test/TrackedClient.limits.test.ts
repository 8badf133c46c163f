// The cuts that are hard to see. The manual lists those that pass.
import { TrackedClient } from "@effect-inflight/http"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { brotliCompressSync, gzipSync } from "node:zlib"
import { overEachTransport } from "./clients.js"
import { serve, test } from "./harness.js"

const passes = (handler) =>
  Effect.gen(function* () {
    const { url } = yield* serve(handler)
    return yield* Effect.isSuccess((yield* TrackedClient.make()).get(url))
  })

const raw = (text: string) => (_, response) => response.socket.end(`HTTP/1.1 200 OK\r\nconnection: close\r\n${text}`)

overEachTransport((test, transport) => {
  test("a cut body with neither a length nor chunks passes as whole", function* () {
    expect(yield* passes(raw("\r\nhalf"))).toBe(true)
  })

  test("a cut chunked body with Connection: close fails, unless fetch itself takes it for whole", function* () {
    const cut = raw("transfer-encoding: chunked\r\n\r\n4\r\nhalf\r\n")
    const { url } = yield* serve(cut)
    const fetchPasses = yield* Effect.isSuccess(Effect.tryPromise(async () => (await fetch(url)).text()))
    expect(yield* passes(cut)).toBe(transport === "fetch" && fetchPasses)
  })
})

test("half a compressed stream in a well-formed message passes on fetch", function* () {
  for (const [encoding, compress] of Object.entries({ gzip: gzipSync, br: brotliCompressSync })) {
    const whole = compress(Array.from({ length: 5000 }, (_, index) => index).join())
    const half = whole.subarray(0, whole.length >> 1)
    expect(yield* passes((_, response) => response.setHeader("content-encoding", encoding).end(half))).toBe(true)
  }
})
