// Only Effect 3's socket shows us its WebSocket. On Effect 4 the manual has the user end it.
import { Effect } from "effect"
import { vi } from "vitest"
import { anything, serviceFor, test, until } from "./harness.js"
import { webSocketPeer } from "./peers/scripted.js"

test("a half-open WebSocket is ended after its scope has closed, without the 30 s that ws would wait", function* () {
  const peer = yield* webSocketPeer
  const terminate = yield* Effect.scoped(
    Effect.gen(function* () {
      yield* (yield* serviceFor(peer)).call("echo", [], anything)
      peer.latest.tcp.pause()
      return vi.spyOn(peer.clients[0], "terminate")
    })
  )
  yield* until(() => terminate.mock.calls.length === 1 && peer.clients[0].readyState === peer.clients[0].CLOSED)
})
