import { RemoteError } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Effect, Stream, TestClock } from "effect"
import { advanceUntil, anything, caller, lost, pause, serviceFor, test, until } from "./harness.js"
import { mcpSdk, mcpServer, rpcWebSockets, vscodeJsonRpc } from "./peers/published.js"

const connectTo = (start: Effect.Effect<any, unknown, any>, options = {}) =>
  Effect.gen(function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer, options)
    const call = (method: string, text = "", callOptions = {}) =>
      service.call(...(peer.request(method, { text }) as [string, object]), { ...anything, ...callOptions })
    const saw = (line: string) => until(() => peer.seen.includes(line))
    const hold = (text: string, callOptions = {}) =>
      Effect.tap(caller(call("hold", text, callOptions)), () => saw(`held ${text}`))
    yield* call("echo")
    return { ...peer, service, call, hold, saw }
  })

describe.each([
  ["rpc-websockets over a WebSocket", rpcWebSockets],
  ["vscode-jsonrpc over TCP", vscodeJsonRpc],
  ["the MCP SDK over stdio", mcpSdk]
])("with %s", (_, start) => {
  test("calls get their own results and faults, in any order", function* () {
    const { call, hold } = yield* connectTo(start)
    const slow = yield* hold("slow")
    const texts = Array.from({ length: 50 }, (_, index) => `é€😀\n${index}`.repeat(index * 200))
    const echoes = yield* Effect.forEach(texts, (text) => call("echo", text), { concurrency: "unbounded" })
    expect(echoes.map(({ text }: any) => text)).toEqual(texts)

    const error = yield* Effect.flip(call("fail"))
    expect(error).toBeInstanceOf(RemoteError)
    expect(error.status).toMatchObject({ code: "42", description: "Out of stock", details: { left: 0 } })

    yield* call("release", "slow")
    expect(yield* slow.value).toMatchObject({ text: "slow" })
  })

  test("a reply that a frozen link holds past the deadline is dropped", function* ({ logs, transactions }) {
    const { call, relay } = yield* connectTo(start)
    relay.freeze()
    const late = yield* caller(call("echo", "late", { timeout: 1000 }))
    yield* TestClock.adjust(1000)
    expect(yield* late.error).toMatchObject({ _tag: "TimeoutError", reason: "Deadline" })
    relay.thaw()
    expect(yield* call("echo", "next")).toMatchObject({ text: "next" })
    expect(yield* transactions.stats).toMatchObject({ running: 0, timedOut: 1 })
    expect([relay.links, logs]).toEqual([1, []])
  })

  test("a cut cancels the pending calls, which are not sent again, and the next call works", function* () {
    const { call, hold, relay, seen } = yield* connectTo(start)
    const pending = [yield* hold("a"), yield* hold("b")]
    relay.cut()
    for (const { error } of pending) expect(yield* error).toMatchObject(lost({ description: expect.any(String) }))
    expect(yield* call("echo", "next")).toMatchObject({ text: "next" })
    expect(seen.filter((line: string) => line.startsWith("held"))).toEqual(["held a", "held b"])
  })

  test("keepAlive keeps a link that is quiet, and replaces one that is frozen", function* ({ logs }) {
    const { call, hold, relay } = yield* connectTo(start, { keepAlive: 1000 })
    const pending = yield* hold("a")
    for (let round = 0; round < 3; round++) yield* Effect.andThen(TestClock.adjust(1000), call("echo"))
    expect([pending.isDone(), logs]).toEqual([false, []])

    relay.freeze()
    yield* advanceUntil(1000, pending.isDone)
    expect(yield* pending.error).toMatchObject(lost({ _tag: "Unresponsive" }))
    expect(yield* call("echo", "next")).toMatchObject({ text: "next" })
  })

  test("the server answers the ping, so more can be sent than the window holds", function* ({ logs }) {
    const { call, service } = yield* connectTo(start)
    const text = "x".repeat(2 ** 20)
    yield* Effect.replicateEffect(service.notify("notifications/unknown", { text }), 10)
    expect(yield* call("echo", "next")).toMatchObject({ text: "next" })
    expect(logs.filter((line) => !line.includes("names no request"))).toEqual([])
  })
})

describe.each([
  ["vscode-jsonrpc", vscodeJsonRpc, { code: -32601 }],
  ["the MCP SDK", mcpSdk, { answer: {} }]
])("%s", (_, start, answer) => {
  test("stops the handler of a call that times out, is cancelled or loses its caller", function* () {
    const { hold, saw, service } = yield* connectTo(start)
    yield* hold("late", { timeout: 1000 })
    yield* TestClock.adjust(1000)
    yield* saw("cancelled late")
    yield* (yield* hold("left")).interrupt
    yield* saw("cancelled left")
    yield* hold("named")
    expect(yield* service.cancelAll()).toBe(1)
    yield* saw("cancelled named")
  })

  test("keeps a call from its idleTimeout with progress, and no other call", function* () {
    const { call, hold } = yield* connectTo(start)
    const [busy, quiet] = [yield* hold("busy", { idleTimeout: 1000 }), yield* hold("quiet", { idleTimeout: 1000 })]
    for (let round = 0; round < 3; round++) yield* Effect.andThen(TestClock.adjust(600), call("report", "busy"))
    expect(yield* quiet.error).toMatchObject({ _tag: "TimeoutError", reason: "Idle" })
    yield* call("release", "busy")
    expect(yield* busy.value).toMatchObject({ text: "busy" })
  })

  test("gets an answer to a request of its own", function* () {
    const { call } = yield* connectTo(start)
    expect(yield* call("askBack")).toMatchObject(answer)
  })
})

test("the events of rpc-websockets are notifications", function* () {
  const { server, service } = yield* connectTo(rpcWebSockets)
  server.event("price")
  const events = yield* caller(Stream.runCollect(Stream.take(service.notifications, 1)))
  yield* service.call("rpc.on", ["price"], anything)
  server.emit("price", { euros: 3 })
  expect([...(yield* events.value)]).toEqual([{ method: "price", params: { euros: 3 } }])
})

test("an MCP server that dies is started and initialized again, and ends with the scope", function* () {
  const { children } = yield* Effect.scoped(
    Effect.gen(function* () {
      const peer = yield* connectTo(mcpServer())
      const pending = yield* peer.hold("a")
      peer.children[0].kill("SIGKILL")
      expect(yield* pending.error).toMatchObject(lost({ description: expect.any(String) }))
      yield* peer.hold("b")
      yield* pause
      expect(peer.seen).toEqual(["initialized", "held a", "initialized", "held b"])
      return peer
    })
  )
  expect(children).toHaveLength(2)
  yield* until(() => children[1].exitCode !== null || children[1].signalCode !== null)
})
