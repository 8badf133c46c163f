import type { Transaction } from "@effect-inflight/core"
import { RemoteError as HttpRemoteError } from "@effect-inflight/http"
import { RemoteError } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Schema, Stream, TestClock } from "effect"
import { major } from "../../../support/major.js"
import { anything, caller, defectOf, pause, serviceFor, test, until } from "./harness.js"
import { transports, webSocketPeer } from "./peers/scripted.js"

describe.each(transports)("over %s", (_, start) => {
  test("replies reach their calls in any order", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const numbers = Array.from({ length: 200 }, (_, index) => index)
    const square = (n: number) => service.call("square", [n], { response: Schema.Number })
    const all = yield* caller(Effect.forEach(numbers, square, { concurrency: "unbounded" }))
    yield* until(() => peer.received.length === numbers.length)
    for (const request of peer.received.toReversed()) peer.reply(request, request.params[0] ** 2)
    expect(yield* all.value).toEqual(numbers.map((n) => n ** 2))
  })

  test("a late or repeated reply is dropped without a word, and each call has one outcome", function* ({ logs }) {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const outcomes: Array<string> = []
    const onOutcome = ({ _tag, transaction }: any) => Effect.sync(() => outcomes.push(`${transaction.request} ${_tag}`))
    const call = (name: string, options = {}) =>
      caller(service.call(name, [name], { ...anything, onOutcome, ...options }))
    const abort = new AbortController()
    const late = yield* call("late", { timeout: 1000 })
    const aborted = yield* call("aborted", { signal: abort.signal })
    const answered = yield* call("answered")
    yield* peer.got("answered")

    yield* TestClock.adjust(1000)
    expect(yield* late.error).toMatchObject({ _tag: "TimeoutError" })
    abort.abort()
    expect(yield* aborted.error).toMatchObject({ _tag: "Cancelled", reason: "Requested", started: true })
    for (const result of ["first", "second"]) for (const request of peer.received) peer.reply(request, result)
    expect(yield* answered.value).toBe("first")
    yield* service.call("echo", [], anything)
    expect(outcomes).toEqual(["late TimedOut", "aborted Cancelled", "answered Success"])
    expect([yield* service.list, logs]).toEqual([[], []])
  })

  test("a consumer that keeps up gets every notification of a burst", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const ticks = Array.from({ length: 20_000 }, (_, params) => ({ method: "tick", params }))
    const consumer = yield* caller(
      Stream.runCollect(Stream.takeWhile(service.notifications, (n: any) => n.method === "tick"))
    )
    yield* service.notify("subscribe")
    expect(yield* peer.got("subscribe")).toEqual({ jsonrpc: "2.0", method: "subscribe" })
    for (const tick of [...ticks, { method: "end" }]) peer.send(tick)
    expect([...(yield* consumer.value)]).toEqual(ticks)
  })
})

test("a consumer that is stuck loses the oldest notifications, and holds up no reply", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  const latch = yield* Effect.makeLatch()
  const seen: Array<unknown> = []
  yield* caller(Stream.runForEach(service.notifications, ({ params }: any) => (seen.push(params), latch.await)))
  yield* service.call("echo", [], anything)
  peer.send({ method: "tick", params: "first" })
  yield* until(() => seen.length === 1)
  peer.send(Array.from({ length: 65_546 }, (_, params) => ({ method: "tick", params })))
  yield* service.call("echo", [], anything)
  yield* latch.open
  yield* until(() => seen.at(-1) === 65_545)
  expect([seen.length, seen[1]]).toEqual([1 + 65_536, 10])
})

test("a notification that is larger than a whole backlog costs a consumer none of the others", function* ({ logs }) {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  const latch = yield* Effect.makeLatch()
  const seen: Array<string> = []
  yield* caller(Stream.runForEach(service.notifications, ({ method }: any) => (seen.push(method), latch.await)))
  yield* service.call("echo", [], anything)
  peer.send({ method: "first" })
  for (const method of ["before", "large", "after"]) {
    peer.send({ method, params: method === "large" ? Array(500_000).fill({}) : [] })
  }
  yield* Effect.all([service.call("echo", [], anything), latch.open, until(() => seen.at(-1) === "after")])
  expect([seen, logs]).toEqual([["first", "before", "large", "after"], []])
})

test("a fault is the RemoteError of http, and a result is decoded with the schema", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  peer.onMessage = ({ id, method }) =>
    method === "buy" && peer.send({ id, error: { code: 7, message: "No", data: [1] } })
  expect(RemoteError).toBe(HttpRemoteError)
  const error = yield* Effect.flip(service.call("buy", {}, anything))
  expect(error).toBeInstanceOf(HttpRemoteError)
  expect(error.status).toEqual({ code: "7", level: "error", description: "No", details: [1], type: "JsonRpc" })

  const response = Schema.Struct({ n: Schema.NumberFromString })
  expect(yield* service.call("echo", { n: "5" }, { response })).toEqual({ n: 5 })
  const unfit = yield* Effect.flip(service.call("echo", { n: true }, { response }))
  expect(unfit._tag).toBe(major === 3 ? "ParseError" : "SchemaError")
})

test("a call is listed with its service, method and params, under the shorter of its deadlines", function* ({
  transactions
}) {
  const service = yield* serviceFor(yield* webSocketPeer, { name: "prices", timeout: 5000 })
  yield* caller(service.call("quote", { secret: 1 }, { ...anything, labels: { tenant: "a" } }))
  yield* caller(service.call("quote", [], { ...anything, timeout: 9000, description: "mine", operation: "kind" }))
  yield* caller(transactions.run(service.call("nested", [], anything), { timeout: 2000 }))
  const list = yield* service.list
  expect(list).toMatchObject([
    {
      description: "prices quote",
      operation: "prices quote",
      request: { secret: 1 },
      labels: { service: "prices", tenant: "a" }
    },
    { description: "mine", operation: "kind" },
    { parentId: 3 }
  ])
  expect(list.map((call: Transaction) => Duration.toMillis(call.remaining))).toEqual([5000, 9000, 2000])
})

test("cancelAll reaches only its own service, also when two have one name, and keeps the connection", function* () {
  const [peer, otherPeer] = [yield* webSocketPeer, yield* webSocketPeer]
  const [service, other] = [yield* serviceFor(peer), yield* serviceFor(otherPeer)]
  const mine = yield* caller(service.call("wait", [], anything))
  yield* caller(other.call("wait", [], anything))
  yield* peer.got("wait")
  expect(yield* service.cancelAll({ details: "enough" })).toBe(1)
  expect(yield* mine.error).toMatchObject({ reason: "Requested", details: "enough" })
  expect([yield* service.cancelAll(), (yield* other.list).length]).toEqual([0, 1])
  yield* service.call("echo", [], anything)
  expect(peer.connections).toHaveLength(1)
})

test("a call that is refused, or has no time left, sends nothing", function* ({ transactions }) {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  expect(yield* Effect.flip(service.call("spent", [], { ...anything, budget: 0 }))).toMatchObject({
    reason: "Deadline"
  })
  yield* service.call("echo", [], anything)
  yield* transactions.drain(0)
  expect(yield* Effect.flip(service.notify("refused"))).toMatchObject({ reason: "Shutdown", started: false })
  yield* pause
  expect(peer.methods()).toEqual(["echo"])
})

test("bad arguments are defects of that call alone, and send nothing", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  expect(yield* defectOf(service.call("pay", [1n], anything))).toMatch(/IllegalArgument.*params of "pay".*BigInt/)
  expect(yield* defectOf(service.call("pay", [], {}))).toContain("response must be a Schema")
  expect(yield* defectOf(service.call("pay", []))).toContain("response must be a Schema")
  expect(yield* defectOf(service.notify(undefined))).toContain("method must be a string")
  yield* service.call("echo", [], anything)
  expect(peer.methods()).toEqual(["echo"])
})

describe("make refuses", () => {
  const noPing = { request: () => {}, notification: () => {}, read: () => {} }
  for (const [options, words] of [
    [{ name: 5 }, "name must be a string"],
    [{ socket: Effect.void }, "run it first"],
    [{ protocol: "lsp" }, "protocol must have"],
    [{ protocol: noPing, keepAlive: 1000 }, "keepAlive needs a protocol that has a ping"],
    [{ framing: "toString" }, 'framing is "toString"'],
    [{ maxMessageSize: 0 }, "maxMessageSize is 0"],
    [{ maxMessageSize: "1mb" }, "maxMessageSize is 1mb"],
    [{ timeout: -1 }, "timeout"],
    [{ idleTimeout: "soon" }, "idleTimeout"],
    [{ keepAlive: NaN }, "keepAlive"],
    [{ reconnect: false }, "reconnect must be a Schedule"],
    [{ onConnect: Effect.void }, "onConnect must be a function"],
    [{ handlers: { ping: Effect.void } }, "handlers must be a record of functions"],
    [{ handlers: new Map() }, "handlers must be a record"]
  ] as Array<[any, string]>) {
    test(`a bad option, and says ${words}`, function* () {
      expect(yield* defectOf(serviceFor(yield* webSocketPeer, options))).toMatch(
        new RegExp(`IllegalArgument.*${words}`)
      )
    })
  }
})
