import { JsonRpc } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import { setFlagsFromString } from "node:v8"
import { runInNewContext } from "node:vm"
import { vi } from "vitest"
import { SendQueue } from "../src/internal/calls/sendQueue.js"
import { anything, caller, lost, pause, serviceFor, test, until } from "./harness.js"
import { transports, webSocketPeer } from "./peers/scripted.js"

setFlagsFromString("--expose-gc")
const collectGarbage = runInNewContext("gc")

const large = ["x".repeat(2 ** 20)]

describe.each(transports)("over %s", (_, start) => {
  test("a peer that does not read is sent a bounded amount, and nothing of a call that has ended", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    yield* service.call("echo", [], anything)
    peer.latest.tcp.pause()
    for (let round = 0; round < 4; round++) {
      const calls = Array(10).fill(Effect.flip(service.call("large", large, { ...anything, timeout: 1000 })))
      const all = yield* caller(Effect.all(calls, { concurrency: "unbounded" }))
      yield* Effect.andThen(pause, TestClock.adjust(1000))
      yield* all.value
    }
    const unsent = yield* caller(service.notify("unsent"))
    yield* service.cancelAll()
    expect(yield* unsent.error).toMatchObject({ _tag: "Cancelled", started: false })

    peer.onMessage = (message) => message.method === "$/ping" && peer.reply(message, null)
    peer.latest.tcp.resume()
    expect(yield* service.call("echo", [1], anything)).toEqual([1])
    expect(peer.methods().filter((method: string) => method === "large").length).toBeLessThanOrEqual(8)
    expect(peer.methods()).not.toContain("unsent")
  })

  test("a peer that reads gets any amount, though it answers no call", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    peer.onMessage = (message) => message.method === "$/ping" && peer.reply(message, null)
    for (let count = 0; count < 20; count++) yield* caller(service.call("large", large, anything))
    yield* until(() => peer.methods().filter((method: string) => method === "large").length === 20)
  })

  test("a peer that asks but does not read the answers loses the connection", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const pending = yield* caller(service.call("wait", [], anything))
    yield* peer.got("wait")
    peer.latest.tcp.pause()
    for (let count = 0; count < 20; count++) peer.send({ id: large[0], method: "ask" })
    expect(yield* pending.error).toMatchObject(lost({ description: expect.stringContaining("does not read") }))
  })

  test("the scope closes while a write is stuck", function* () {
    const peer = yield* start
    const stuck = yield* Effect.scoped(
      Effect.gen(function* () {
        const service = yield* serviceFor(peer)
        yield* service.call("echo", [], anything)
        peer.latest.tcp.pause()
        return yield* caller(service.call("huge", Array(16).fill(large), anything))
      })
    )
    expect(yield* stuck.error).toMatchObject({ _tag: "Cancelled" })
  })
})

test("a call leaves nothing behind, however it ends and whether or not it was sent", function* () {
  const added = vi.spyOn(SendQueue.prototype, "add")
  const peer = yield* webSocketPeer
  peer.gate = "held"
  const service = yield* serviceFor(peer, { protocol: JsonRpc.mcp, idleTimeout: 5000 })
  const timeOut = (method: string, ready: Effect.Effect<unknown>) =>
    Effect.gen(function* () {
      const { error } = yield* caller(service.call(method, {}, { ...anything, timeout: 1000 }))
      yield* Effect.all([ready, TestClock.adjust(1000), error])
    })
  /** How many messages there have been since the last count, once all of them have been collected. */
  const countFreed = Effect.suspend(() => {
    const messages = added.mock.calls.map(([message]) => new WeakRef(message))
    added.mockClear()
    const areFreed = () => (collectGarbage(), messages.every((message) => message.deref() === undefined))
    return Effect.as(until(areFreed), messages.length)
  })

  yield* timeOut("unsent", Effect.void)
  expect(yield* countFreed).toBe(1)
  peer.open()
  yield* timeOut("unanswered", peer.got("unanswered"))
  yield* Effect.all([service.notify("note"), service.call("echo", {}, anything)])
  expect(yield* countFreed).toBe(3)
})
