import { JsonRpc, type Sender } from "@effect-inflight/socket"
import { StdioSocket } from "@effect-inflight/socket/node"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Stream, TestClock } from "effect"
import { eventually } from "../../../support/soon.js"
import { anything, caller, defectOf, program, serviceFor, test, until } from "./harness.js"
import { webSocketPeer } from "./peers/scripted.js"

const client = { clientInfo: { name: "test", version: "1" }, capabilities: { roots: {} } }
const roots = { roots: [{ uri: "file:///shop" }] }

const legacy = {
  protocol: JsonRpc.mcp,
  handlers: { "roots/list": () => Effect.succeed(roots) },
  onConnect: (connection: Sender) =>
    Effect.andThen(
      connection.call("initialize", { protocolVersion: "2025-11-25", ...client }, anything),
      connection.notify("notifications/initialized")
    )
}
const modern = { protocol: JsonRpc.statelessMcp(client) }

const connectTo = (options: object) =>
  Effect.gen(function* () {
    const socket = yield* StdioSocket.make(process.execPath, [program("mcpServer2.mjs")], { extendEnv: false })
    const service = yield* serviceFor({ options: { socket, framing: "lines" } }, options)
    const tool = (name: string, callOptions = {}, params = {}) =>
      Effect.map(
        service.call("tools/call", { name, ...params }, { ...anything, ...callOptions }),
        (result: any) => result.structuredContent ?? result
      )
    const saw = (...seen: Array<string>) => eventually(tool("seen"), (now) => expect(now.seen).toEqual(seen))
    return { saw, service, tool }
  })

/** The protocol, with a list of the messages that it has read. */
const overheard = (options: any) => {
  const heard: Array<any> = []
  const read = (text: string) => (heard.push(JSON.parse(text)), options.protocol.read(text))
  return { heard, options: { ...options, protocol: { ...options.protocol, read } } }
}

describe.each(Object.entries({ legacy, modern }))("the official server, in the %s generation", (era, generation) => {
  test("answers our pings, even as our first message, and takes us for that generation", function* ({ logs }) {
    const { heard, options } = overheard(generation)
    let isReady = false
    const onConnect = (sender: Sender) => Effect.map(options.onConnect?.(sender) ?? Effect.void, () => (isReady = true))
    const { tool } = yield* connectTo({ ...options, onConnect, keepAlive: 1000 })
    yield* until(() => isReady)
    for (let round = 0; round < 3; round++) {
      heard.length = 0
      yield* TestClock.adjust(1000)
      expect(yield* until(() => heard[0])).toHaveProperty("result")
      if (round > 0) expect(yield* tool("seen")).toEqual({ era, seen: [] })
    }
    expect(logs).toEqual([])
  })

  test("takes null as no params, and a notification of ours for no other generation's", function* () {
    const { service, tool } = yield* connectTo(generation)
    yield* service.notify("notifications/cancelled", { requestId: 99 })
    expect((yield* service.call("tools/list", null, anything)).tools).toContainEqual(
      expect.objectContaining({ name: "seen" })
    )
    expect(yield* tool("seen")).toEqual({ era, seen: [] })
  })

  test("keeps a call alive with progress, and stops it when it times out", function* () {
    const { saw, tool } = yield* connectTo(generation)
    const pending = yield* Effect.tap(Effect.andThen(saw(), caller(tool("hold", { idleTimeout: 1000 }))), saw("held"))
    for (let round = 0; round < 3; round++) yield* Effect.andThen(TestClock.adjust(600), tool("report"))
    expect(pending.isDone()).toBe(false)
    yield* TestClock.adjust(1000)
    expect(yield* pending.error).toMatchObject({ _tag: "TimeoutError", reason: "Idle" })
    yield* saw("held", "cancelled")
  })
})

test("the server asks a legacy client for input with a request, which a handler answers", function* () {
  const { tool } = yield* connectTo(legacy)
  expect(yield* tool("needsRoots")).toEqual(roots)
})

test("it asks a modern one with a result that is not final, and the call is made again with the input", function* () {
  const { tool } = yield* connectTo(modern)
  expect((yield* Effect.flip(tool("needsRoots"))).status).toMatchObject({
    code: "input_required",
    details: { inputRequests: { where: { method: "roots/list" } } }
  })
  expect(yield* tool("needsRoots", {}, { inputResponses: { where: roots } })).toEqual(roots)
})

test("a subscription is a call that waits while its notifications come", function* () {
  const { service, tool } = yield* connectTo(modern)
  const methods: Array<string> = []
  yield* caller(Stream.runForEach(service.notifications, ({ method }: any) => Effect.sync(() => methods.push(method))))
  const params = { notifications: { toolsListChanged: true } }
  const subscription = yield* caller(service.call("subscriptions/listen", params, anything))
  yield* Effect.all([until(() => methods.length === 1), tool("addTool"), until(() => methods.length === 2)])
  expect(methods).toEqual(["notifications/subscriptions/acknowledged", "notifications/tools/list_changed"])
  expect(subscription.isDone()).toBe(false)
})

describe("statelessMcp", () => {
  test("ends a subscription that the server cancels, and never sends a response", function* ({ logs }) {
    const peer = yield* webSocketPeer
    const service = yield* serviceFor(peer, modern)
    const subscription = yield* caller(service.call("subscriptions/listen", {}, anything))
    const { id } = yield* peer.got("subscriptions/listen")
    peer.send({ id: 5, method: "ping" })
    peer.send({ method: "notifications/cancelled", params: { requestId: id } })
    expect(yield* subscription.error).toMatchObject({ _tag: "RemoteError", status: { code: "cancelled" } })
    yield* service.call("echo", {}, anything)
    expect([peer.methods(), logs]).toEqual([["subscriptions/listen", "echo"], [expect.stringContaining("no requests")]])
  })

  test("refuses handlers, and params that are no object", function* () {
    const peer = yield* webSocketPeer
    expect(yield* defectOf(serviceFor(peer, { ...legacy, ...modern }))).toContain("handlers needs a protocol")
    expect(yield* defectOf((yield* serviceFor(peer, modern)).call("m", [1], anything))).toContain("only an object")
  })

  it("keeps what the caller put in _meta", () => {
    const _meta = { traceparent: "00", "io.modelcontextprotocol/clientCapabilities": {} }
    const { message } = modern.protocol.request({ id: 1, method: "m", params: { _meta }, wantsProgress: false })
    expect(JSON.parse(message).params._meta).toEqual({
      ..._meta,
      "io.modelcontextprotocol/protocolVersion": "2026-07-28",
      "io.modelcontextprotocol/clientInfo": client.clientInfo
    })
  })

  it.each([
    [undefined, {}, "Result"],
    ["task", {}, "Fault"],
    ["task", { extensions: { "io.modelcontextprotocol/tasks": {} } }, "Result"]
  ])("takes the resultType %s, with the capabilities %j, for a %s", (resultType, capabilities, _tag) => {
    const text = JSON.stringify({ id: 1, result: { resultType } })
    expect(JsonRpc.statelessMcp({ capabilities }).read(text)).toMatchObject([{ _tag }])
  })
})
