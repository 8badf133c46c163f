import { JsonRpc, type Protocol } from "@effect-inflight/socket"
import { describe, expect, it } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import fc from "fast-check"
import { anything, caller, serviceFor, test, until } from "./harness.js"
import { transports, webSocketPeer } from "./peers/scripted.js"

const jsonrpc = "2.0"

for (const [name, told] of [
  ["plain", []],
  ["lsp", [{ jsonrpc, method: "$/cancelRequest", params: { id: 1 } }]],
  ["mcp", [{ jsonrpc, method: "notifications/cancelled", params: { requestId: 1 } }]]
] as const) {
  test(`${name} counts ids from 1, and tells the peer only of a cancel that it can express`, function* () {
    const peer = yield* webSocketPeer
    const service = yield* serviceFor(peer, { protocol: JsonRpc[name] })
    yield* caller(service.call("wait", { a: 1 }, anything))
    yield* peer.got("wait")
    yield* service.cancelAll()
    yield* service.call("echo", [], anything)
    yield* service.call("echo", [], anything)
    expect(peer.received.filter(({ method }: any) => method !== "echo")).toEqual([
      { jsonrpc, id: 1, method: "wait", params: { a: 1 } },
      ...told
    ])
  })
}

test("a request of the peer's that has the id of our call is answered, and is not its reply", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { protocol: JsonRpc.mcp })
  const pending = yield* caller(service.call("wait", {}, anything))
  const { id } = yield* peer.got("wait")
  peer.send({ jsonrpc, id, method: "ping" })
  peer.send([
    { jsonrpc, id, method: "roots/list" },
    { jsonrpc, id, result: "mine" }
  ])
  expect(yield* pending.value).toBe("mine")
  yield* until(() => peer.received.length === 3)
  expect(peer.received.slice(1)).toEqual([
    { jsonrpc, id, result: {} },
    [{ jsonrpc, id, error: { code: -32601, message: "Method not found" } }]
  ])
})

test("progress for a token that the caller chose is a heartbeat, until it stops", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { protocol: JsonRpc.lsp, idleTimeout: 1000 })
  const pending = yield* caller(service.call("index", { workDoneToken: 7 }, anything))
  expect((yield* peer.got("index")).params).toEqual({ workDoneToken: 7 })
  yield* TestClock.adjust(900)
  peer.send({ jsonrpc, method: "$/progress", params: { token: 7 } })
  yield* service.call("echo", [], anything)
  yield* TestClock.adjust(999)
  expect(yield* service.list).toHaveLength(1)
  yield* TestClock.adjust(1)
  expect(yield* pending.error).toMatchObject({ reason: "Idle" })
})

it("a progress token is added only for an idleTimeout, to named params, and to a copy of them", () => {
  const sent = (params: unknown, wantsProgress: boolean) =>
    JSON.parse(JsonRpc.mcp.request({ id: 3, method: "m", params, wantsProgress }).message).params
  const params = Object.freeze({ a: 1, _meta: Object.freeze({ b: 2 }) })
  expect(sent(params, true)).toEqual({ a: 1, _meta: { b: 2, progressToken: "inflight-3" } })
  expect(sent(params, false)).toEqual(params)
  expect(sent([1], true)).toEqual([1])
  expect(sent({ a: 1, toJSON: () => ({ b: 2 }) }, true)).toEqual({ b: 2, _meta: { progressToken: "inflight-3" } })
})

it("mcp never cancels its handshake", () => {
  expect(JsonRpc.mcp.cancel!(1, "initialize")).toBeUndefined()
})

it.each([
  ['{"id":1,"result":null,"error":null}', { _tag: "Result", value: null }],
  ['{"jsonrpc":"2.0","id":1}', { _tag: "Result", value: undefined }],
  ['{"id":1,"error":"Boom"}', { _tag: "Fault", status: { code: "Unknown", description: "Boom" } }],
  ['{"id":1,"error":{"why":2}}', { _tag: "Fault", status: { code: "Unknown", details: { why: 2 } } }]
])("the loose reply %s still ends its call", (text, incoming) => {
  expect(JsonRpc.plain.read(text)).toMatchObject([{ id: 1, ...incoming }])
})

it("reading never throws, whatever the fields hold", () => {
  const key = fc.constantFrom("id", "method", "params", "result", "error", "jsonrpc", "notification")
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("ping", "notifications/progress"))
  const message = fc.dictionary(key, value)
  fc.assert(
    fc.property(
      fc.oneof(message, fc.array(message), value),
      (json) => JsonRpc.mcp.read(JSON.stringify(json)).length > 0
    )
  )
})

describe.each(transports)("over %s", (_, start) => {
  for (const text of [
    '{"id":1,"result":"hunter2',
    '"hunter2"',
    "null",
    "[]",
    '{"hunter2":1}',
    '{"id":1,"method":["hunter2"]}',
    '{"id":null,"error":{"code":-32600,"message":"hunter2"}}'
  ]) {
    test(`${text} is logged without its text, and costs no call its reply`, function* ({ logs }) {
      const peer = yield* start
      const service = yield* serviceFor(peer)
      const pending = yield* caller(service.call("wait", [], anything))
      const request = yield* peer.got("wait")
      peer.send(text)
      peer.reply(request, "fine")
      expect(yield* pending.value).toBe("fine")
      yield* until(() => logs.length > 0)
      expect(logs).toEqual([expect.stringMatching(/(malformed message|names no request).*service=peer/)])
      expect(logs[0]).not.toContain("hunter2")
      expect(peer.connections).toHaveLength(1)
    })
  }
})

const own: Protocol = {
  request: ({ id, method, params }) => ({ message: JSON.stringify({ ref: id, method, params }) }),
  notification: (method) => JSON.stringify({ method }),
  read: (text) => [{ _tag: "Result", id: JSON.parse(text).ref, value: JSON.parse(text).value }]
}

test("a protocol of the user's own works, and a throw in its reader drops only that message", function* ({ logs }) {
  const peer = yield* webSocketPeer
  peer.onMessage = ({ params, ref }) => ["hunter2", { ref, value: params * 2 }].forEach((message) => peer.send(message))
  const service = yield* serviceFor(peer, { protocol: own })
  expect(yield* service.call("double", 21, anything)).toBe(42)
  expect(logs).toEqual([expect.stringContaining("the protocol threw")])
  expect(logs[0]).not.toContain("hunter2")
})

test("a protocol that throws as it writes a cancel ends the connection, and the call keeps its outcome", function* () {
  const peer = yield* webSocketPeer
  const error = new RangeError("A bug")
  const cancel = () => {
    throw error
  }
  const service = yield* serviceFor(peer, { protocol: { ...JsonRpc.plain, cancel } })
  const late = yield* caller(service.call("late", [], { ...anything, timeout: 1000 }))
  const other = yield* caller(service.call("other", [], anything))
  yield* peer.got("other")
  yield* TestClock.adjust(1000)
  expect(yield* late.error).toMatchObject({ _tag: "TimeoutError" })
  expect((yield* other.error).details).toMatchObject({ _tag: "Failed", error })
  yield* Effect.asVoid(service.call("echo", [], anything))
})
