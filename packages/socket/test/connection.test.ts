import { JsonRpc } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect, Schedule, Stream, TestClock } from "effect"
import { advanceUntil, anything, caller, lost, pause, serviceFor, test, until } from "./harness.js"
import { tcpPeer, transports, webSocketPeer } from "./peers/scripted.js"
import { listen, usesOwnWebSocket, webSocketTo } from "./peers/transports.js"

for (const [what, start, end, status] of [
  ["a close code and reason", webSocketPeer, ({ ws }) => ws.close(4001, "Deploy"), { code: 4001, reason: "Deploy" }],
  ["a clean close", webSocketPeer, ({ ws }) => ws.close(1000, "Bye"), { _tag: "Closed", code: 1000, reason: "Bye" }],
  ["a cut WebSocket", webSocketPeer, ({ ws }) => ws.terminate(), { _tag: "Closed", code: 1006 }],
  ["the end of a stream", tcpPeer, ({ tcp }) => tcp.end(), { _tag: "Closed", code: 1000 }],
  ["a reset", tcpPeer, ({ tcp }) => tcp.resetAndDestroy(), { _tag: "Failed", error: { code: "ECONNRESET" } }]
] as Array<[string, any, (connection: any) => void, object]>) {
  test(`the calls of a lost connection are told of ${what}, and other services are untouched`, function* () {
    const [peer, otherPeer] = [yield* start, yield* start]
    const [service, other] = [yield* serviceFor(peer), yield* serviceFor(otherPeer)]
    const pending = yield* caller(service.call("wait", [], anything))
    const untouched = yield* caller(other.call("wait", [], anything))
    yield* peer.got("wait")
    end(peer.latest)
    expect(yield* pending.error).toMatchObject(lost(status))
    otherPeer.reply(yield* otherPeer.got("wait"), "fine")
    expect(yield* untouched.value).toBe("fine")
  })
}

test("calls that fail together each have ConnectionLost, and none is taken by the first one's failure", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  const reasons: Array<string> = []
  const onOutcome = ({ error }: any) => Effect.sync(() => reasons.push(error.reason))
  yield* caller(
    Effect.all(Array(3000).fill(service.call("wait", [], { ...anything, onOutcome })), { concurrency: "unbounded" })
  )
  yield* until(() => peer.received.length === 3000)
  peer.latest.tcp.destroy()
  yield* until(() => reasons.length === 3000)
  expect(new Set(reasons)).toEqual(new Set(["ConnectionLost"]))
})

describe.each(transports)("over %s", (_, start) => {
  test("the last replies before a close reach their calls", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const all = yield* caller(
      Effect.all(Array(500).fill(service.call("wait", [], anything)), { concurrency: "unbounded" })
    )
    yield* until(() => peer.received.length === 500)
    for (const request of peer.received) peer.reply(request, "last")
    peer.latest.tcp.end()
    expect(yield* all.value).toEqual(Array(500).fill("last"))
  })

  test("keepAlive pings this often, takes a fault for an answer, and gives up after as long again", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer, { keepAlive: 1000 })
    const pending = yield* caller(service.call("wait", [], anything))
    yield* peer.got("wait")
    for (let pings = 1; pings <= 3; pings++) {
      yield* TestClock.adjust(1000)
      const { id } = yield* until(() => peer.received[pings])
      if (pings === 3) break
      const heard = yield* caller(Stream.runHead(service.notifications))
      peer.send([{ id, error: { code: -32601, message: "Method not found" } }, { method: "after" }])
      yield* heard.value
    }
    yield* Effect.andThen(TestClock.adjust(999), pause)
    expect(pending.isDone()).toBe(false)
    yield* TestClock.adjust(1)
    expect(yield* pending.error).toMatchObject(
      lost({ _tag: "Unresponsive", description: expect.stringContaining("1000 ms") })
    )
    expect(peer.methods(0)).toEqual(["wait", "$/ping", "$/ping", "$/ping"])
  })

  test("a message past maxMessageSize ends the connection, after the replies before it", function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer, { maxMessageSize: 100 })
    const [small, large] = [
      yield* caller(service.call("a", [], anything)),
      yield* caller(service.call("b", [], anything))
    ]
    const [a, b] = [yield* peer.got("a"), yield* peer.got("b")]
    peer.reply(a, "small")
    peer.reply(b, "x".repeat(100))
    expect(yield* small.value).toBe("small")
    const description = "The peer sent a message of more than 100 bytes (maxMessageSize)"
    expect(yield* large.error).toMatchObject(lost({ _tag: "MessageTooLarge", description }))
    yield* until(() => peer.connections[0].tcp.closed)
    expect(yield* service.call("echo", [1], anything)).toEqual([1])
  })

  test("closing the scope cancels the calls, tells the peer, closes the link and refuses later calls", function* () {
    const peer = yield* start
    const { consumer, pending, service } = yield* Effect.scoped(
      Effect.gen(function* () {
        const service = yield* serviceFor(peer, { protocol: JsonRpc.lsp })
        const consumer = yield* caller(Stream.runDrain(service.notifications))
        const pending = yield* caller(service.call("wait", [], anything))
        yield* peer.got("wait")
        return { consumer, pending, service }
      })
    )
    const closed = { _tag: "Cancelled", reason: "Requested", details: 'The service "peer" is closed' }
    expect(yield* pending.error).toMatchObject({ ...closed, started: true })
    expect(yield* Effect.flip(service.call("later", [], anything))).toMatchObject({ ...closed, started: false })
    yield* Effect.andThen(consumer.value, Stream.runDrain(service.notifications))
    yield* until(() => peer.latest.tcp.closed)
    expect([peer.methods(), peer.attempts]).toEqual([["wait", "$/cancelRequest"], 1])
  })
})

test("a line past maxMessageSize ends the connection before the line ends", function* () {
  const peer = yield* tcpPeer
  const service = yield* serviceFor(peer, { maxMessageSize: 100 })
  const pending = yield* caller(service.call("wait", [], anything))
  yield* peer.got("wait")
  peer.latest.tcp.write("x".repeat(101))
  expect(yield* pending.error).toMatchObject(lost({ _tag: "MessageTooLarge" }))
})

test("half a message from one connection is not joined to the next connection's first", function* ({ logs }) {
  const peer = yield* tcpPeer
  const service = yield* serviceFor(peer)
  yield* service.call("echo", [], anything)
  peer.latest.tcp.end('{"id":2,"resu')
  yield* until(() => peer.connections.length === 2)
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
  expect(logs).toEqual([expect.stringContaining("closed with code 1000")])
})

test("a binary WebSocket message is read as UTF-8", function* () {
  const peer = yield* webSocketPeer
  peer.onMessage = ({ id }) => peer.latest.ws.send(Buffer.from(JSON.stringify({ id, result: "é" })))
  expect(yield* (yield* serviceFor(peer)).call("any", [], anything)).toBe("é")
})

test("keepAlive finds a peer that still talks but no longer hears", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { keepAlive: 1000 })
  const pending = yield* caller(service.call("wait", [], anything))
  yield* peer.got("wait")
  yield* advanceUntil(500, () => (peer.send({ method: "tick" }), pending.isDone()))
  expect(yield* pending.error).toMatchObject(lost({ _tag: "Unresponsive" }))
})

test("a refused upgrade is named by its status, and the log leaves out the URL", function* ({ logs }) {
  const port = yield* listen((tcp) => tcp.once("data", () => tcp.end("HTTP/1.1 401 Unauthorized\r\n\r\n")))
  const socket = yield* webSocketTo(port, [], "/?token=hunter2")
  const service = yield* serviceFor({ options: { socket } }, { reconnect: Schedule.recurs(0) })
  // Node's own WebSocket keeps the status to itself.
  const description = expect.stringContaining(`The connection failed with ${usesOwnWebSocket ? "" : "HTTP status 401"}`)
  expect(yield* Effect.flip(service.notify("hello"))).toMatchObject(lost({ _tag: "Failed", description }, false))
  expect(logs.join()).toEqual(description)
  expect(logs.join()).not.toContain("hunter2")
})

test("a WebSocket that never opens is given up at its openTimeout, or when the scope closes", function* ({ logs }) {
  const peer = yield* webSocketPeer
  peer.gate = "held"
  yield* Effect.scoped(
    Effect.gen(function* () {
      yield* serviceFor(peer)
      yield* until(() => peer.attempts === 1)
      yield* TestClock.adjust(10_000)
      yield* until(() => peer.attempts >= 2 && peer.clients.length === 2)
    })
  )
  expect(logs).toEqual([expect.stringContaining("openTimeout")])
  // One of Node's own that never opened may stay `CLOSING`.
  yield* until(() => peer.clients.every((ws: any) => ws.readyState >= (usesOwnWebSocket ? ws.CLOSING : ws.CLOSED)))
})
