import { JsonRpc } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { anything, serviceFor, test, until } from "./harness.js"
import { transports } from "./peers/scripted.js"

describe.each(transports)("over %s", (_, start) => {
  for (const count of [3, 500]) {
    test(`the peer hears of all ${count} calls that are interrupted just before the scope closes`, function* () {
      const peer = yield* start
      yield* Effect.scoped(
        Effect.gen(function* () {
          const service = yield* serviceFor(peer, { protocol: JsonRpc.mcp })
          const calls = Effect.all(Array(count).fill(service.call("wait", {}, anything)), { concurrency: "unbounded" })
          yield* Effect.raceFirst(
            calls,
            until(() => peer.received.length === count)
          )
        })
      )
      yield* until(() => peer.latest.tcp.closed)
      const cancelled = peer.received.slice(count).map(({ params }: any) => params.requestId)
      expect(cancelled.sort()).toEqual(Array.from({ length: count }, (_, index) => index + 1).sort())
    })
  }
})
