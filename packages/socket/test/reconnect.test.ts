import { JsonRpc, type Sender } from "@effect-inflight/socket"
import { expect } from "@effect/vitest"
import { Clock, Effect, Schedule, Stream, TestClock } from "effect"
import { backoff } from "../src/internal/connection/backoff.js"
import { advanceUntil, anything, caller, lost, pause, serviceFor, test, until } from "./harness.js"
import { webSocketPeer } from "./peers/scripted.js"

test("calls made while it is down wait under their own deadlines, and only the living are sent", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { protocol: JsonRpc.lsp })
  const sent = yield* caller(service.call("sent", [], anything))
  yield* peer.got("sent")
  peer.gate = "held"
  peer.latest.tcp.destroy()
  yield* sent.error

  const abort = new AbortController()
  const late = yield* caller(service.call("late", [], { ...anything, timeout: 1000 }))
  const lateNote = yield* caller(service.notify("lateNote", [], { timeout: 1000 }))
  const aborted = yield* caller(service.call("aborted", [], { ...anything, signal: abort.signal }))
  const note = yield* caller(service.notify("note"))
  const patient = yield* caller(service.call("echo", [1], { ...anything, timeout: 5000 }))
  expect(yield* service.list).toHaveLength(5)
  abort.abort()
  yield* TestClock.adjust(1000)
  expect(yield* aborted.error).toMatchObject({ _tag: "Cancelled", reason: "Requested", started: false })
  for (const { error } of [late, lateNote]) expect(yield* error).toMatchObject({ _tag: "TimeoutError" })

  peer.open()
  yield* note.value
  expect(yield* patient.value).toEqual([1])
  expect([peer.methods(0), peer.methods(1)]).toEqual([["sent"], ["note", "echo"]])
})

test("through many cuts, no call is sent twice, and none that says it did not start was sent", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer)
  peer.onMessage = () => peer.received.length % 37 === 0 && peer.latest.tcp.destroy()
  const neverSent: Array<number> = []
  const results = yield* Effect.forEach(
    Array.from({ length: 1500 }, (_, n) => n),
    (n) =>
      Effect.match(
        Effect.tap(service.call("echo", [n], anything), () => (n % 50 === 0 ? service.cancelAll() : Effect.void)),
        {
          onSuccess: (echo: any) => (echo[0] === n ? "Success" : "Wrong"),
          onFailure: (error: any) => (error.started || neverSent.push(n), error.reason)
        }
      ),
    { concurrency: 20 }
  )
  const received = peer.received.map(({ params }: any) => params[0])
  expect(new Set(received).size).toBe(received.length)
  expect(received.filter((n: number) => neverSent.includes(n))).toEqual([])
  expect(new Set([...results, "Requested"])).toEqual(new Set(["Success", "ConnectionLost", "Requested"]))
})

test("when the schedule ends, waiting and later calls are cancelled without starting", function* () {
  const peer = yield* webSocketPeer
  peer.gate = "reset"
  const service = yield* serviceFor(peer, { reconnect: Schedule.recurs(2) })
  const consumer = yield* caller(Stream.runDrain(service.notifications))
  for (const method of ["waiting", "later"]) {
    expect(yield* Effect.flip(service.call(method, [], anything))).toMatchObject(lost({ _tag: "Failed" }, false))
  }
  yield* consumer.value
  expect(peer.attempts).toBe(3)
})

test("the schedule starts afresh after a connection that worked, and not after one that only opened", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { reconnect: Schedule.recurs(1) })
  const consumer = yield* caller(Stream.runDrain(service.notifications))
  for (let count = 1; count <= 4; count++) {
    yield* until(() => peer.connections.length === count)
    if (count < 4) yield* service.call("echo", [], anything)
    peer.latest.ws.close()
  }
  yield* consumer.value
  expect(peer.attempts).toBe(4)
})

test("a schedule that dies leaves the service down, and no call hanging", function* ({ logs }) {
  const peer = yield* webSocketPeer
  peer.gate = "reset"
  const service = yield* serviceFor(peer, { reconnect: Schedule.addDelay(Schedule.forever, (): any => JSON.parse("")) })
  expect(yield* Effect.flip(service.notify("waiting"))).toMatchObject(lost({ _tag: "Failed" }, false))
  expect(logs.join()).toContain("stays down")
})

test("the default schedule doubles from 100 ms to 10 seconds, with jitter", function* () {
  const times: Array<number> = []
  const retrying = yield* caller(
    Effect.retry(Effect.flip(Effect.map(Clock.currentTimeMillis, (now) => times.push(now))), backoff)
  )
  yield* advanceUntil(60_000, () => times.length > 12)
  yield* retrying.interrupt
  const ratios = times.slice(1).map((time, n) => (time - times[n]!) / Math.min(100 * 2 ** n, 10_000))
  expect(ratios.filter((ratio) => ratio < 0.79 || ratio > 1.21)).toEqual([])
  expect(new Set(ratios).size).toBeGreaterThan(3)
})

test("without a schedule it connects again, after a delay", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { reconnect: undefined })
  yield* service.call("echo", [], anything)
  peer.latest.tcp.destroy()
  yield* pause
  expect(peer.attempts).toBe(1)
  yield* advanceUntil(60, () => peer.attempts === 2)
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
})

const login = (connection: Sender) => connection.call("login", [], anything)

test("onConnect runs on each connection before any other call is sent", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { onConnect: login })
  for (const index of [0, 1]) {
    const request = yield* until(() => peer.connections[index]?.received[0])
    const waiting = yield* caller(service.call("echo", [], anything))
    yield* pause
    expect(peer.methods(index)).toEqual(["login"])
    peer.reply(request, true)
    yield* waiting.value
    peer.latest.tcp.destroy()
  }
})

test("a handshake that fails or is cut ends only its connection, and calls wait for the next", function* ({ logs }) {
  const peer = yield* webSocketPeer
  peer.onMessage = ({ id, method }) => {
    if (method !== "login") return
    if (peer.attempts === 1) peer.send({ id, error: { code: 401, message: "hunter2 is wrong" } })
    else if (peer.attempts === 2) peer.latest.tcp.destroy()
    else peer.reply({ id }, true)
  }
  const service = yield* serviceFor(peer, { onConnect: login })
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
  expect(peer.methods()).toEqual(["login", "login", "login", "echo"])
  expect(logs).toEqual([expect.stringContaining("onConnect failed with RemoteError"), expect.stringContaining("1006")])
  expect(logs.join()).not.toContain("hunter2")
})

test("the sender of a handshake never reaches a later connection", function* () {
  const peer = yield* webSocketPeer
  const senders: Array<Sender> = []
  yield* serviceFor(peer, { onConnect: (sender) => Effect.sync(() => senders.push(sender)) })
  yield* until(() => senders.length === 1)
  peer.latest.ws.close(4000)
  yield* until(() => senders.length === 2)
  expect(yield* Effect.flip(senders[0]!.notify("stale"))).toMatchObject(lost({ code: 4000 }, false))
})

test(
  "calls that wait for the connection cannot crowd out its handshake at maxInFlight, nor can a drain",
  function* ({ transactions }) {
    const peer = yield* webSocketPeer
    peer.gate = "held"
    const service = yield* serviceFor(peer, { onConnect: (connection) => connection.call("echo", [], anything) })
    const waiting = yield* caller(service.call("echo", [1], anything))
    const drain = yield* caller(transactions.drain(5000))
    peer.open()
    expect(yield* waiting.value).toEqual([1])
    expect(yield* drain.value).toMatchObject({ cancelled: 0 })
  },
  { maxInFlight: 1 }
)

test("a service that is made inside a call outlives that call's deadline", function* ({ transactions }) {
  const peer = yield* webSocketPeer
  peer.gate = "held"
  const onConnect = (connection: Sender) => connection.call("echo", [], anything)
  const service = yield* transactions.run(serviceFor(peer, { onConnect }), { timeout: 1000 })
  yield* TestClock.adjust(2000)
  peer.open()
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
})

test("notifications go on over a new connection", function* () {
  const peer = yield* webSocketPeer
  peer.gate = "held"
  peer.onMessage = () => (peer.send({ method: "hello", params: [peer.attempts] }), peer.latest.ws.close())
  const service = yield* serviceFor(peer, { onConnect: (connection) => connection.notify("subscribe") })
  const consumer = yield* caller(Stream.runCollect(Stream.take(service.notifications, 2)))
  peer.open()
  expect([...(yield* consumer.value)].map(({ params }) => params)).toEqual([[1], [2]])
})
