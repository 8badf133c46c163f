import { JsonRpc } from "@effect-inflight/socket"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { anything, caller, lost, serviceFor, test, until } from "./harness.js"
import { tcpPeer, webSocketPeer } from "./peers/scripted.js"

/** A service whose call with the id 1 waits. */
const waitingCall = (start = webSocketPeer) =>
  Effect.gen(function* () {
    const peer = yield* start
    const service = yield* serviceFor(peer)
    const pending = yield* caller(service.call("wait", [], anything))
    yield* peer.got("wait")
    return { peer, pending, service }
  })

describe("a reply that names a waiting call ends it", () => {
  for (const text of [
    '{"jsonrpc":"2.0","id":"1","result":5}',
    '{"id":1.0,"result":5}',
    '{"id":1,"method":"wait","result":5}',
    '{"id":1,"method":null,"params":null,"result":5,"error":null}'
  ]) {
    test(`with the result of ${text}`, function* ({ logs }) {
      const { peer, pending } = yield* waitingCall()
      peer.send(text)
      expect([yield* pending.value, logs]).toEqual([5, []])
    })
  }

  for (const [text, code] of [
    ['{"id":"1","error":{"code":7,"message":"No"}}', "7"],
    ['{"id":1,"result":5,"error":{"code":7}}', "7"],
    ['{"id":1}', "InvalidReply"],
    ['{"id":1,"value":5}', "InvalidReply"],
    ['{"jsonrpc": "2.0", "id": 1, "result": {"score": NaN}}', "InvalidReply"],
    ['{"result":[Infinity],"id":1,"jsonrpc":"2.0"}', "InvalidReply"]
  ]) {
    test(`with an error for ${text}`, function* () {
      const { peer, pending } = yield* waitingCall()
      peer.send(text)
      expect(yield* pending.error).toMatchObject({ _tag: "RemoteError", status: { code } })
    })
  }

  test("with an error when it is not UTF-8", function* () {
    const { peer, pending } = yield* waitingCall(tcpPeer)
    peer.latest.tcp.write(Buffer.from('{"id":1,"result":"café"}\n', "latin1"))
    expect((yield* pending.error).status.description).toBe("The reply cannot be used: it is not UTF-8")
  })

  test("also from a batch that is too long to be read", function* ({ logs }) {
    const { peer, pending } = yield* waitingCall()
    peer.send([...Array(100_000).fill(0), { id: 1, result: 5 }])
    expect(yield* pending.value).toBe(5)
    yield* until(() => logs.length > 0)
    expect(logs).toEqual([expect.stringContaining("more than 100000 messages")])
  })

  test("or ends the connection, when it would take too much memory", function* () {
    const { peer, pending } = yield* waitingCall()
    peer.send(`{"id":1,"result":[${"{},".repeat(2_000_000)}{}]}`)
    const description = expect.stringContaining("once parsed (maxMessageSize)")
    expect(yield* pending.error).toMatchObject(lost({ _tag: "MessageTooLarge", description }))
  })
})

for (const id of [99, 0, 1.5, "01", "1.0", " 1", "1e0", "hunter2"]) {
  test(`a reply to ${JSON.stringify(id)}, which we never sent, is logged and reaches no call`, function* ({ logs }) {
    const { peer, pending } = yield* waitingCall()
    peer.reply({ id }, "wrong")
    peer.reply({ id: 1 }, "right")
    expect(yield* pending.value).toBe("right")
    yield* until(() => logs.length > 0)
    expect(logs).toEqual([expect.stringContaining("names no request that we sent")])
    expect(logs[0]).not.toContain("hunter2")
  })
}

describe.each(["plain", "lsp", "mcp"] as const)("%s", (name) => {
  it.each([null, undefined, { toJSON: () => null }])("sends no params for %j", (params) => {
    const { notification, request } = JsonRpc[name]
    expect(request({ id: 1, method: "m", params, wantsProgress: false }).message).not.toContain("params")
    expect(notification("m", params)).not.toContain("params")
  })
})

test("lsp invents no params for a progress token", function* () {
  const peer = yield* webSocketPeer
  const service = yield* serviceFor(peer, { protocol: JsonRpc.lsp, idleTimeout: 1000 })
  for (const params of [undefined, null]) yield* caller(service.call("shutdown", params, anything))
  yield* until(() => peer.received.length === 2)
  expect(peer.received).toEqual([1, 2].map((id) => ({ jsonrpc: "2.0", id, method: "shutdown" })))
})
