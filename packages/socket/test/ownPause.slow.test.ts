// A process that stands still cannot be staged under `TestClock`, whose timers are never late.
import { inRealTime } from "@effect-inflight/core/adapter"
import { JsonRpc } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { anything, caller, lost, serviceFor, test } from "./harness.js"
import { transports } from "./peers/scripted.js"

const standStill = (millis: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis)

describe.each(transports)("over %s, our own pause", (_, start) => {
  test("is not the silence of a peer whose progress waits to be read", function* () {
    const peer = yield* start
    const service = yield* inRealTime(serviceFor(peer, { protocol: JsonRpc.mcp }))
    yield* service.call("echo", {}, anything)
    peer.onMessage = ({ params }) => {
      peer.send({ method: "notifications/progress", params: params._meta })
      standStill(3000)
    }
    const progress = yield* caller(Stream.runHead(service.notifications))
    const pending = yield* caller(inRealTime(service.call("work", {}, { ...anything, idleTimeout: 2000 })))
    yield* Effect.andThen(progress.value, inRealTime(Effect.sleep(300)))
    peer.reply(yield* peer.got("work"), "done")
    expect(yield* pending.value).toBe("done")
  })

  /** The pause begins as the first ping arrives, and `answer` runs a moment after it has ended. */
  const pauseAtPing = (answer: (peer: any, ping: any) => void) =>
    Effect.gen(function* () {
      const peer = yield* start
      const service = yield* inRealTime(serviceFor(peer, { keepAlive: 2000 }))
      peer.onMessage = (message) => {
        if (message.method !== "$/ping") return
        standStill(2500)
        setTimeout(() => answer(peer, message), 100)
      }
      return yield* service.call("wait", [], anything)
    })

  test("gives the peer its time for a ping again", function* () {
    const answer = (peer: any, ping: any) => [ping, peer.received[0]].forEach((request) => peer.reply(request, "done"))
    expect(yield* pauseAtPing(answer)).toBe("done")
  })

  test("does not hide a peer that is dead", function* () {
    expect(yield* Effect.flip(pauseAtPing(() => {}))).toMatchObject(lost({ _tag: "Unresponsive" }))
  })
})
