import { Transaction } from "@effect-inflight/core"
import type { Sender } from "@effect-inflight/socket"
import { expect } from "@effect/vitest"
import { Effect } from "effect"
import { eventually } from "../../../support/soon.js"
import { anything, caller, serviceFor, test, until } from "./harness.js"
import { webSocketPeer } from "./peers/scripted.js"

const refused = (limit: string) => ({ _tag: "Cancelled", reason: "Overloaded", started: false, limit })
const tooMany = { error: { code: -32603, message: "Too many requests" } }

/** A connected service, and a way for its peer to ask it something and wait for the answer. */
const connect = (options = {}) =>
  Effect.gen(function* () {
    const peer = yield* webSocketPeer
    const service = yield* serviceFor(peer, options)
    yield* until(() => peer.connections.length === 1)
    const ask = (id: string, method: string, params?: unknown) =>
      Effect.suspend(() => {
        peer.send({ id, method, params })
        return until(() => peer.received.find((message: any) => message.id === id))
      })
    return { ask, peer, service }
  })

test(
  "a limit for each service refuses a call without sending it, until a reply frees the slot",
  function* () {
    const [{ peer, service }, other] = [yield* connect(), yield* connect({ name: "other" })]
    const first = yield* caller(service.call("wait", [], anything))
    expect(yield* Effect.flip(service.call("second", [], anything))).toMatchObject(refused("each peer"))
    expect(yield* Effect.flip(service.notify("note"))).toMatchObject(refused("each peer"))
    yield* other.service.call("echo", [], anything)
    peer.reply(yield* peer.got("wait"), null)
    yield* Effect.andThen(first.value, service.call("echo", [], anything))
    expect(peer.methods()).toEqual(["wait", "echo"])
  },
  { limits: [{ name: "each peer", max: 1, per: { label: "service" } }] }
)

test("a limit on a handler refuses the peer, does not name itself, and spares our own calls", function* ({
  transactions
}) {
  let runs = 0
  const latch = yield* Effect.makeLatch()
  const { ask, service } = yield* connect({ handlers: { hold: () => (runs++, latch.await) } })
  yield* transactions.addLimit({ name: "hunter2", max: 1, filter: { operation: "peer hold (handler)" } }, "1 hour")
  const first = yield* caller(ask("a", "hold"))
  expect(yield* ask("b", "hold")).toEqual({ jsonrpc: "2.0", id: "b", ...tooMany })
  yield* service.call("echo", [], anything)
  expect([runs, yield* transactions.limits]).toMatchObject([1, [{ running: 1, refused: 1 }]])
  yield* Effect.andThen(latch.open, first.value)
  expect(yield* ask("c", "hold")).toMatchObject({ result: null })
})

test("a handler that learns its tenant late meets that tenant's limit", function* ({ transactions }) {
  const work = (tenant: any) => Effect.as(Transaction.setLabels({ tenant }), "done")
  const { ask } = yield* connect({ handlers: { work } })
  yield* transactions.addLimit({ name: "block", max: 0, filter: { labels: { tenant: "acme" } } }, "1 hour")
  expect(yield* ask("a", "work", "acme")).toMatchObject(tooMany)
  expect(yield* ask("b", "work", "other")).toMatchObject({ result: "done" })
})

test("a service that is blocked still shakes hands, so it works as soon as the limit is removed", function* ({
  transactions
}) {
  const block = { name: "block", max: 0, filter: { labels: { service: "peer" } } }
  const { id } = yield* transactions.addLimit(block, "1 hour")
  const { peer, service } = yield* connect({ onConnect: (sender: Sender) => sender.call("echo", [], anything) })
  yield* peer.got("echo")
  expect(yield* Effect.flip(service.notify("note"))).toMatchObject(refused("block"))
  yield* transactions.removeLimit(id)
  expect([yield* service.call("echo", [1], anything), peer.attempts]).toEqual([[1], 1])
})

test(
  "a call that fills maxInFlight, and that a drain waits for, does not starve the request that it causes",
  function* ({ transactions }) {
    const { ask, peer, service } = yield* connect({ handlers: { same: Effect.succeed } })
    const pending = yield* caller(service.call("wait", [], anything))
    const request = yield* peer.got("wait")
    expect(yield* ask("a", "same", 1)).toMatchObject({ result: 1 })
    const drain = yield* caller(transactions.drain(5000))
    yield* eventually(transactions.isDraining, (isDraining) => expect(isDraining).toBe(true))
    expect(yield* ask("b", "same", 2)).toMatchObject({ result: 2 })
    peer.reply(request, "done")
    expect([yield* pending.value, yield* drain.value]).toMatchObject(["done", { cancelled: 0 }])
  },
  { maxInFlight: 1 }
)
