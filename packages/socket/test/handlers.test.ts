import { JsonRpc, type Protocol, RemoteError } from "@effect-inflight/socket"
import { describe, expect } from "@effect/vitest"
import { Context, Duration, Effect, TestClock } from "effect"
import { eventually } from "../../../support/soon.js"
import { anything, caller, pause, serviceFor, test, until } from "./harness.js"
import { type Script, transports, webSocketPeer } from "./peers/scripted.js"

const jsonrpc = "2.0"

/** A connected service. Its handler `hold` waits for the latch, and notes when it starts and is interrupted. */
const serve = (options: any = {}, start = webSocketPeer) =>
  Effect.gen(function* () {
    const [peer, latch, seen] = [yield* start, yield* Effect.makeLatch(), [] as Array<string>]
    const hold = (name: unknown) =>
      Effect.sync(() => seen.push(`held ${name}`)).pipe(
        Effect.andThen(latch.await),
        Effect.as(name),
        Effect.onInterrupt(() => Effect.sync(() => seen.push(`interrupted ${name}`)))
      )
    const handlers = { hold, same: Effect.succeed, ...options.handlers }
    const service = yield* serviceFor(peer, { ...options, handlers })
    const roundTrip = service.call("echo", {}, anything)
    yield* roundTrip
    const ask = (id: unknown, method: string, params?: unknown) => peer.send({ jsonrpc, id, method, params })
    const saw = (line: string) => until(() => seen.includes(line))
    const answers = (count: number) => until(() => answersOf(peer).length >= count && answersOf(peer))
    return { answers, ask, latch, peer, roundTrip, saw, seen, service }
  })

const answersOf = (peer: Script) => peer.received.filter(({ method }) => method === undefined)

const fault = (id: unknown, code: number, message: string) => ({ jsonrpc, id, error: { code, message } })

describe.each(transports)("over %s", (_, start) => {
  test("a request is a listed call with the service's timeout, and holds up no other", function* ({ transactions }) {
    const { answers, ask, latch, saw, service } = yield* serve({ timeout: 5000 }, start)
    ask(1, "hold", ["a"])
    ask("1", "same", { n: 1 })
    yield* saw("held a")
    expect(yield* answers(1)).toEqual([{ jsonrpc, id: "1", result: { n: 1 } }])
    const list = yield* service.list
    expect(list).toMatchObject([{ operation: "peer hold (handler)", request: ["a"], labels: { service: "peer" } }])
    expect(Duration.toMillis(list[0].remaining)).toBe(5000)
    yield* latch.open
    expect((yield* answers(2))[1]).toEqual({ jsonrpc, id: 1, result: ["a"] })
    expect(yield* transactions.stats).toMatchObject({ running: 0, succeeded: 3 })
  })

  test("the loss of the connection ends a handler, whose answer never reaches the next", function* ({ transactions }) {
    const { answers, ask, peer, roundTrip, saw } = yield* serve({}, start)
    ask(1, "hold", "a")
    yield* saw("held a")
    peer.latest.tcp.destroy()
    yield* Effect.andThen(saw("interrupted a"), roundTrip)
    expect(yield* transactions.recent).toMatchObject([{ reason: "ConnectionLost" }])
    ask(1, "same", "new")
    expect(yield* answers(1)).toEqual([{ jsonrpc, id: 1, result: "new" }])
  })

  test("closing the service ends its handlers, and the peer is told", function* () {
    const { answers, seen } = yield* Effect.scoped(
      Effect.gen(function* () {
        const peer = yield* start
        const served = yield* Effect.scoped(
          Effect.tap(serve({}, Effect.succeed(peer)), ({ ask, saw }) => (ask(1, "hold", "a"), saw("held a")))
        )
        yield* until(() => peer.latest.tcp.closed)
        return served
      })
    )
    expect(seen).toEqual(["held a", "interrupted a"])
    expect(yield* answers(1)).toEqual([fault(1, -32603, "The request was cancelled")])
  })
})

test("a handler that runs out of time, or that we cancel, is interrupted and answered once", function* () {
  const { answers, ask, latch, roundTrip, saw, service } = yield* serve({ timeout: 1000 })
  ask(1, "hold", "late")
  yield* Effect.all([saw("held late"), TestClock.adjust(1000), saw("interrupted late")])
  ask(2, "hold", "unwanted")
  yield* saw("held unwanted")
  expect(yield* service.cancelAll({ details: "hunter2" })).toBe(1)
  yield* Effect.all([saw("interrupted unwanted"), latch.open, answers(2), roundTrip])
  expect(yield* answers(2)).toEqual([
    fault(1, -32603, "The request timed out"),
    fault(2, -32603, "The request was cancelled")
  ])
})

for (const [name, cancel, expected] of [
  ["lsp", (id) => ({ method: "$/cancelRequest", params: { id } }), (id) => [fault(id, -32800, expect.any(String))]],
  ["mcp", (requestId) => ({ method: "notifications/cancelled", params: { requestId } }), () => []]
] as Array<["lsp" | "mcp", (id: unknown) => object, (id: unknown) => Array<object>]>) {
  test(`${name}: the peer's cancel ends its own request, and not our call with that id`, function* () {
    const { ask, peer, roundTrip, saw, seen, service } = yield* serve({ protocol: JsonRpc[name] })
    const ours = yield* caller(service.call("wait", {}, anything))
    const { id } = yield* peer.got("wait")
    ask(id, "hold", "number")
    ask(String(id), "hold", "text")
    yield* saw("held text")
    for (const message of [cancel(id), cancel(id), cancel(99)]) peer.send(message)
    yield* eventually(service.list, (list: any) => expect(list).toHaveLength(2))
    yield* Effect.all([saw("interrupted number"), pause, roundTrip])
    expect([answersOf(peer), ours.isDone(), seen.includes("interrupted text")]).toEqual([expected(id), false, false])
  })

  test(`${name}: a cancel that comes with its request leaves nothing running`, function* ({ transactions }) {
    const { peer, roundTrip } = yield* serve({ protocol: JsonRpc[name] }, transports[1]![1])
    peer.send([{ id: 7, method: "hold" }, cancel(7)].map((message) => JSON.stringify(message)).join("\n"))
    yield* eventually(transactions.stats, (stats: any) => expect(stats).toMatchObject({ running: 0, cancelled: 1 }))
    yield* Effect.andThen(pause, roundTrip)
    expect(answersOf(peer)).toEqual(expected(7))
  })
}

test("a RemoteError is sent as the fault that it describes", function* () {
  const refuse = (code: any) =>
    Effect.fail(new RemoteError({ status: { code, level: "error", description: "No", details: [1], type: "Any" } }))
  const { answers, ask } = yield* serve({ handlers: { refuse } })
  ask(1, "refuse", "-32602")
  ask(2, "refuse", "Denied")
  expect((yield* answers(2)).map(({ error }: any) => error)).toEqual([
    { code: -32602, message: "No", data: [1] },
    { code: -32603, message: "No", data: [1] }
  ])
})

for (const [what, broken] of Object.entries({
  dies: () => Effect.die(new Error("hunter2")),
  throws: () => JSON.parse("hunter2"),
  "fails with another error": () => Effect.fail({ status: { code: "1", description: "hunter2" } }),
  "gives what JSON cannot hold": () => Effect.succeed({ hunter2: 1n }),
  "gives no effect": () => Promise.resolve("hunter2"),
  "interrupts itself": () => Effect.interrupt
})) {
  test(`a handler that ${what} shows the peer nothing, and the connection goes on`, function* ({ logs }) {
    const { answers, ask, peer, roundTrip } = yield* serve({ handlers: { broken } })
    ask(1, "broken")
    expect(yield* answers(1)).toEqual([fault(1, -32603, "Internal error")])
    yield* roundTrip
    expect([logs, peer.attempts]).toEqual([[expect.stringMatching(/handler of .*broken.* died/)], 1])
  })
}

test("a method without a handler is not found, whatever objects inherit, and is no call", function* ({ transactions }) {
  const { answers, ask } = yield* serve()
  const methods = ["other", "toString", "constructor", "__proto__"]
  for (const method of methods) ask(method, method)
  expect(yield* answers(4)).toEqual(methods.map((id) => fault(id, -32601, "Method not found")))
  expect(yield* transactions.stats).toMatchObject({ succeeded: 1, failed: 0 })
})

for (const [name, result] of Object.entries({ lsp: null, mcp: {} })) {
  test(`${name}: a handler that gives nothing answers ${JSON.stringify(result)}`, function* () {
    const { answers, ask } = yield* serve({ protocol: JsonRpc[name] })
    ask(0, "same")
    expect(yield* answers(1)).toEqual([{ jsonrpc, id: 0, result }])
  })
}

test("an id of more digits than a number holds is echoed, and cancelled, exactly", function* () {
  const { peer, saw, seen } = yield* serve({ protocol: JsonRpc.lsp })
  const texts: Array<string> = []
  peer.latest.ws.on("message", (text: Buffer) => texts.push(String(text)))
  peer.send('{"id":9007199254740993,"method":"hold","params":"odd"}')
  peer.send('{"id":9007199254740992,"method":"hold","params":"even"}')
  peer.send('[{"id":"9007199254740993","method":"same"},{"method":"other","id": -18446744073709551615}]')
  yield* saw("held even")
  peer.send('{"method":"$/cancelRequest","params":{"id":9007199254740993}}')
  yield* until(() => texts.length === 2)
  expect(seen).toEqual(["held odd", "held even", "interrupted odd"])
  expect(
    texts
      .join()
      .match(/(?<="id":)[^,]+/g)
      ?.sort()
  ).toEqual(['"9007199254740993"', "-18446744073709551615", "9007199254740993"])
})

test("a batch gets one answer, when all of its requests have ended", function* () {
  const { answers, latch, peer, roundTrip, saw } = yield* serve()
  peer.send([{ id: 1, method: "hold", params: "a" }, { id: 2, method: "other" }, { method: "note" }])
  yield* Effect.andThen(saw("held a"), roundTrip)
  expect(answersOf(peer)).toEqual([])
  yield* latch.open
  expect(yield* answers(1)).toEqual([[fault(2, -32601, "Method not found"), { jsonrpc, id: 1, result: "a" }]])
})

test("an id that is still in use is not run or answered twice", function* ({ logs }) {
  const { answers, ask, latch, roundTrip, saw, seen } = yield* serve()
  ask(1, "hold", "first")
  ask(1, "hold", "second")
  yield* Effect.all([saw("held first"), until(() => logs.length > 0), latch.open, answers(1), roundTrip])
  expect([seen, yield* answers(1)]).toEqual([["held first"], [{ jsonrpc, id: 1, result: "first" }]])
})

test("a flood runs 1,000 handlers, the rest are refused, and our own calls go on", function* ({ logs }) {
  const { answers, ask, latch, roundTrip, seen } = yield* serve()
  for (let id = 0; id < 1200; id++) ask(id, "hold", id)
  expect(yield* answers(200)).toEqual(
    Array.from({ length: 200 }, (_, n) => fault(1000 + n, -32603, "Too many requests"))
  )
  yield* Effect.andThen(
    until(() => seen.length === 1000),
    roundTrip
  )
  expect(logs.length).toBeLessThanOrEqual(5)
  expect(logs.at(-1)).toMatch(/at most 1000 requests.*100 times so far/)
  yield* Effect.all([latch.open, answers(1200), roundTrip])
  ask("later", "same", 1)
  expect((yield* answers(1201)).at(-1)).toMatchObject({ result: 1 })
})

test("large requests meet the limit in bytes first", function* () {
  const { answers, ask, service } = yield* serve({ handlers: { keep: () => Effect.never } })
  for (let id = 0; id < 6; id++) ask(id, "keep", "x".repeat(8 * 2 ** 20))
  expect(yield* answers(2)).toEqual([4, 5].map((id) => fault(id, -32603, "Too many requests")))
  expect(yield* service.list).toHaveLength(4)
})

test("a handler has the services that make was given, and no deadline of a call around it", function* ({
  transactions
}) {
  const Currency = Context.GenericTag<string>("Currency")
  const made = serve({ handlers: { currency: () => Effect.map(Currency, String) } })
  const { answers, ask } = yield* transactions.run(Effect.provideService(made, Currency, "EUR"), { timeout: 1000 })
  yield* TestClock.adjust(2000)
  ask(1, "currency")
  expect(yield* answers(1)).toMatchObject([{ result: "EUR" }])
})

test("a handler can call the peer, and its end cancels that call", function* () {
  const handlers = { relay: () => served.service.call("wait", {}, anything) }
  const served: any = yield* serve({ protocol: JsonRpc.lsp, handlers })
  served.ask("r", "relay")
  const { id } = yield* served.peer.got("wait")
  served.peer.send({ method: "$/cancelRequest", params: { id: "r" } })
  expect((yield* served.peer.got("$/cancelRequest")).params).toEqual({ id })
})

test("a request is answered during the handshake that waits for it", function* () {
  const peer = yield* webSocketPeer
  peer.onMessage = (message) => {
    if (message.method === "initialize") peer.send({ id: "ask", method: "same", params: [message.id] })
    if (message.id === "ask") peer.reply({ id: message.result[0] }, {})
  }
  const onConnect = (connection: any) => connection.call("initialize", {}, anything)
  const service = yield* serviceFor(peer, { onConnect, handlers: { same: Effect.succeed } })
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
})

test("a peer that does one thing at a time gets its answer while a large call of ours is unanswered", function* () {
  const { ask, peer, service } = yield* serve()
  peer.onMessage = (message: any) => {
    if (message.method === "large") ask("ask", "same", [message.id])
    if (message.id === "ask") peer.reply({ id: message.result[0] }, "done")
  }
  expect(yield* service.call("large", ["x".repeat(9 * 2 ** 20)], anything)).toBe("done")
})

describe("a protocol of the user's own", () => {
  const own: Protocol = {
    ...JsonRpc.plain,
    answer: undefined,
    read: (text) => (text === "hello" ? [{ _tag: "Request", answer: '{"hi":1}' }] : JsonRpc.plain.read(text))
  }

  test("answers a request by itself, as before there were handlers", function* () {
    const peer = yield* webSocketPeer
    yield* (yield* serviceFor(peer, { protocol: own })).call("echo", [], anything)
    for (const text of ["hello", "hello"]) peer.send(text)
    yield* until(() => answersOf(peer).length === 2)
    expect(answersOf(peer)).toEqual([{ hi: 1 }, { hi: 1 }])
  })

  test("reaches handlers once it names the request and can write an answer", function* () {
    const protocol: Protocol = {
      ...own,
      read: (text) =>
        text === "hello" ? [{ _tag: "Request", answer: "{}", id: "h", method: "same", params: 5 }] : own.read(text),
      answer: (ref, answer) => JSON.stringify({ ref, answer })
    }
    const { answers, peer } = yield* serve({ protocol })
    peer.send("hello")
    expect(yield* answers(1)).toEqual([{ ref: "h", answer: { _tag: "Result", value: 5 } }])
  })
})
