import { JsonRpc, type Sender } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect, Schedule, Stream, TestClock } from "effect"
import { advanceUntil, anything, caller, lost, pause, serviceFor, test, until } from "./harness.js"
import { tcpPeer, transports, webSocketPeer } from "./peers/scripted.js"

const unresponsive = lost({ _tag: "Unresponsive" })

/** A call that waits on a peer which answers no ping. */
const waitingCall = (start = tcpPeer, options = {}) =>
  Effect.gen(function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer, { protocol: JsonRpc.mcp, keepAlive: 1500, ...options })
    const pending = yield* caller(service.call("tools/call", {}, anything))
    const request = yield* peer.got("tools/call")
    const progress = (progressToken: unknown) =>
      Effect.gen(function* () {
        const heard = yield* caller(Stream.runHead(service.notifications))
        peer.send({ method: "notifications/progress", params: { progressToken, progress: 1 } })
        yield* heard.value
      })
    return { peer, pending, progress, request }
  })

describe.each(transports)("over %s", (_, start) => {
  test("a peer that is too busy for pings lives by its progress for a waiting call", function* ({ logs }) {
    const { peer, pending, progress, request } = yield* waitingCall(start)
    for (let second = 0; second < 5; second++) {
      yield* Effect.andThen(TestClock.adjust(1000), progress(request.params._meta.progressToken))
    }
    peer.reply(request, "done")
    expect([yield* pending.value, logs]).toEqual(["done", []])
    expect(peer.methods()).toContain("ping")
  })

  for (const [what, text] of Object.entries({
    "blank lines": " \r\n",
    "lines that are no messages": "Still here",
    "progress for no call of ours": '{"method":"notifications/progress","params":{"progressToken":"other"}}'
  })) {
    test(`${what} answer no ping`, function* () {
      const { peer, pending } = yield* waitingCall(start)
      yield* advanceUntil(500, () => (peer.send(text), pending.isDone()))
      expect(yield* pending.error).toMatchObject(unresponsive)
    })
  }
})

test("nor do notifications that each come in two pieces", function* () {
  const { peer, pending } = yield* waitingCall()
  let count = 0
  yield* advanceUntil(500, () => (peer.latest.tcp.write(count++ % 2 ? '"tick"}\n' : '{"method":'), pending.isDone()))
  expect(yield* pending.error).toMatchObject(unresponsive)
})

test("a long reply that is still arriving keeps the connection", function* () {
  const { peer, pending, request } = yield* waitingCall()
  peer.latest.tcp.write(`{"id":${request.id},"result":"`)
  for (let count = 0; count < 12; count++) {
    peer.latest.tcp.write("x")
    yield* Effect.andThen(pause, TestClock.adjust(500))
  }
  peer.send('"}')
  expect(yield* pending.value).toBe("x".repeat(12))
})

describe("a handshake", () => {
  const onConnect = (connection: Sender) => connection.call("initialize", {}, anything)
  const shakeHands = (options = {}) =>
    Effect.gen(function* () {
      const peer = yield* webSocketPeer
      const all = { protocol: JsonRpc.lsp, keepAlive: 2000, onConnect, reconnect: Schedule.recurs(0), ...options }
      const service = yield* serviceFor(peer, all)
      const waiting = yield* caller(service.call("echo", [1], anything))
      return { peer, request: yield* peer.got("initialize"), waiting }
    })
  const after = (millis: number) => Effect.andThen(TestClock.adjust(millis), pause)

  test("is followed by no ping until it has been answered", function* () {
    const { peer, request, waiting } = yield* shakeHands()
    yield* after(9000)
    expect(peer.methods()).toEqual(["initialize"])
    peer.reply(request, {})
    yield* Effect.all([waiting.value, TestClock.adjust(2000), peer.got("$/ping")])
  })

  test("that has no timeout is given up after 60 seconds", function* () {
    const { waiting } = yield* shakeHands()
    yield* after(59_999)
    expect(waiting.isDone()).toBe(false)
    yield* after(1)
    const description = expect.stringContaining("onConnect has no timeout")
    expect(yield* waiting.error).toMatchObject(lost({ _tag: "Unresponsive", description }, false))
  })

  for (const [what, options] of Object.entries({
    "with a longer timeout": { timeout: "5 minutes" },
    "without keepAlive": { keepAlive: undefined }
  })) {
    test(`${what} may take longer`, function* () {
      const { peer, request, waiting } = yield* shakeHands(options)
      yield* Effect.andThen(after(60_000), after(60_000))
      peer.reply(request, {})
      expect(yield* waiting.value).toEqual([1])
    })
  }

  test("that is all a peer answers does not start the reconnect schedule afresh", function* () {
    const peer = yield* webSocketPeer
    peer.onMessage = (message) => (peer.reply(message, {}), peer.latest.ws.close())
    const service = yield* serviceFor(peer, { onConnect, reconnect: Schedule.recurs(2) })
    yield* Stream.runDrain(service.notifications)
    expect(peer.attempts).toBe(3)
  })

  test("that is followed by the answer to a ping does", function* () {
    const peer = yield* webSocketPeer
    peer.onMessage = (message) => (peer.reply(message, {}), message.method === "$/ping" && peer.latest.ws.close())
    yield* serviceFor(peer, { onConnect, keepAlive: 1000, reconnect: Schedule.recurs(1) })
    yield* advanceUntil(1000, () => peer.attempts >= 4)
    yield* until(() => peer.connections.length >= 4)
  })
})
