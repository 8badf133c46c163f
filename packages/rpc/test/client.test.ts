import { isCancelled, isTimeoutError, Transaction } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { TrackedRpc } from "@effect-inflight/rpc"
import { HttpClient, HttpClientRequest } from "@effect/platform"
import { Rpc, RpcClient, RpcGroup } from "@effect/rpc"
import { expect } from "@effect/vitest"
import { Cause, Duration, Effect, Schema, Stream } from "effect"
import { major } from "../../../support/major.js"
import { Relay } from "../../socket/test/peers/relay.js"
import { counts, gate, over, overBoth, rpcs } from "./harness.js"

const timeLeft = Effect.map(Transaction.remaining, (left) => String(Duration.toMillis(left)))
const reportTimeLeft = { Get: () => timeLeft, Watch: () => Stream.fromEffect(timeLeft) }
const first = (stream) => Effect.map(Stream.runCollect(stream), (chunks) => [...chunks][0])

overBoth((test, protocol) => {
  test("a request is a call, and cancelling it interrupts the handler", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({ Get: ({ id }) => work.pass(id) })
    const client = yield* connect(server, { client: { labels: { service: "users" } } })
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* work.saw("a started")

    expect(yield* client.service.list()).toMatchObject([
      { operation: "Get", description: "Get", request: { id: "a" }, labels: { service: "users" } }
    ])
    yield* client.service.cancelAll()
    expect(isCancelled(yield* error)).toBe(true)
    yield* work.saw("a interrupted")
    yield* counts(server.service, { running: 0, cancelled: 1 })
  })

  test("a timeout interrupts the handler, also on a server that is not tracked", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { tracked: false })
    const client = yield* connect(server, { client: { timeout: "1 second" } })
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* work.saw("a started")
    yield* client.clock.adjust("1 second")
    expect(isTimeoutError(yield* error)).toBe(true)
    yield* work.saw("a interrupted")
  })

  test("the handler gets the shorter of the two timeouts", function* ({ connect, serve }) {
    const server = yield* serve(reportTimeLeft, { layer: { timeout: "2 seconds" } })
    for (const [timeout, expected] of [
      [1500, "1500"],
      [3000, "2000"],
      [undefined, "2000"]
    ]) {
      const client = yield* connect(server, { client: { timeout } })
      expect(yield* yield* client.begin(client.rpc.Get({ id: "a" }))).toBe(expected)
    }
  })

  test("what is left of the call around a request or a stream travels with it", function* ({ connect, serve }) {
    const client = yield* connect(yield* serve(reportTimeLeft))
    const both = Effect.all([client.rpc.Get({ id: "a" }), first(client.rpc.Watch({ id: "a" }))])
    const around = client.service.run(Effect.andThen(client.clock.adjust(400), both), { timeout: 1000 })
    expect(yield* yield* client.begin(around)).toEqual(["600", "600"])
  })

  test("a deadline in the request's own headers never grows", function* ({ connect, serve }) {
    const client = yield* connect(yield* serve(reportTimeLeft), { client: { timeout: 1000 } })
    const sending = (millis) => client.rpc.Get({ id: "a" }, { headers: { "Inflight-Timeout-Ms": millis } })
    expect(yield* yield* client.begin(Effect.all([sending("100"), sending("5000")]))).toEqual(["100", "1000"])
  })

  test("nor does one in the headers around the request", function* ({ connect, serve }) {
    const client = yield* connect(yield* serve(reportTimeLeft), { client: { timeout: 1000 } })
    const sending = (millis) => RpcClient.withHeaders(client.rpc.Get({ id: "a" }), { "inflight-timeout-ms": millis })
    expect(yield* yield* client.begin(Effect.all([sending("100"), sending("5000")]))).toEqual(["100", "1000"])
  })

  test("a discarded request sends no deadline", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({ Get: () => Effect.tap(timeLeft, work.record) })
    const client = yield* connect(server, { client: { timeout: 1000 } })
    yield* yield* client.begin(client.rpc.Get({ id: "a" }, { discard: true }))
    yield* work.saw("Infinity")
  })

  test("a discarded request is waited for over HTTP, where the timeout ends its handler", function* ({
    connect,
    serve
  }) {
    const work = gate()
    const client = yield* connect(yield* serve({ Get: ({ id }) => work.pass(id) }), { client: { timeout: 1000 } })
    const sent = yield* client.begin(Effect.exit(client.rpc.Get({ id: "a" }, { discard: true })))
    yield* work.saw("a started")
    if (protocol === "http") {
      yield* client.clock.adjust(1000)
      expect(yield* Effect.flip(yield* sent)).toMatchObject({ _tag: "TimeoutError" })
      yield* work.saw("a interrupted")
    } else {
      yield* yield* sent
      yield* Effect.andThen(client.clock.adjust(1000), work.open)
      yield* work.saw("a finished")
    }
  })

  test("a server takes the deadline only from the clients that deadlineHeaders trusts", function* ({ connect, serve }) {
    const seen = (deadlineHeaders, headers = {}) =>
      Effect.gen(function* () {
        const server = yield* serve({ Get: () => timeLeft }, { layer: { timeout: 5000, deadlineHeaders } })
        const client = yield* connect(server, { client: { timeout: 1000 } })
        return yield* yield* client.begin(client.rpc.Get({ id: "a" }, { headers }))
      })
    const ours = ({ headers }) => headers.ours === "yes"
    expect(yield* Effect.all([seen(false), seen(ours), seen(ours, { ours: "yes" })])).toEqual(["5000", "5000", "1000"])
    expect(String(yield* Effect.flip(Effect.sandbox(seen("false"))))).toContain('deadlineHeaders is "false"')
  })

  test("a stream is limited by its silence, and not by the timeout", function* ({ connect, serve }) {
    const work = gate()
    const Watch = () => Stream.concat(Stream.fromEffect(work.pass("one")), Stream.never)
    const server = yield* serve({ Watch })
    const client = yield* connect(server, { client: { timeout: "1 second", idleTimeout: "2 seconds" } })
    const error = yield* client.begin(Effect.flip(Stream.runForEach(client.rpc.Watch({ id: "a" }), work.record)))
    yield* work.saw("one started")
    yield* client.clock.adjust(1500)
    yield* work.open
    yield* work.saw("one")
    yield* client.clock.adjust(1500)
    expect(yield* client.service.list()).toMatchObject([{ operation: "Watch" }])

    yield* client.clock.adjust(500)
    expect(yield* error).toMatchObject({ _tag: "TimeoutError", reason: "Idle" })
    yield* counts(server.service, { running: 0, cancelled: 1 })
  })

  test("a stream that is taken as a buffer is a call until its scope closes", function* ({ connect, serve }) {
    const server = yield* serve({ Watch: () => Stream.never })
    const client = yield* connect(server)
    const asBuffer = major === 3 ? { asMailbox: true } : { asQueue: true }
    yield* Effect.scoped(
      Effect.andThen(
        client.rpc.Watch({ id: "a" }, asBuffer),
        Effect.all([counts(client.service, { running: 1 }), counts(server.service, { running: 1 })])
      )
    )
    yield* Effect.all([counts(client.service, { running: 0 }), counts(server.service, { running: 0 })])
  })

  test("a flat client, and an RPC with a dot in its name, are tracked", function* ({ connect, serve }) {
    const group = rpcs.add(Rpc.make("Users.List.All", { success: Schema.String }))
    const server = yield* serve({ "Users.List.All": () => timeLeft }, { group })
    const flat = yield* connect(server, { group, client: { flatten: true, timeout: 700 } })
    const { begin, rpc } = yield* connect(server, { group, client: { timeout: 800 } })
    const method = major === 3 ? rpc.Users["List.All"] : rpc["Users.List.All"]
    expect(yield* yield* flat.begin(flat.rpc("Users.List.All"))).toBe("700")
    expect(yield* yield* begin(method())).toBe("800")
  })

  test("a plain client reads the server's errors when its group has the middleware", function* ({ connect, serve }) {
    const server = yield* serve({})
    yield* server.service.drain(0)
    const client = yield* connect(server, { tracked: false, group: rpcs.middleware(TrackedRpc.Middleware) })
    expect(isCancelled(yield* Effect.flip(client.rpc.Get({ id: "a" })))).toBe(true)

    const unaware = yield* connect(server, { tracked: false })
    const exit = yield* Effect.exit(unaware.rpc.Get({ id: "a" }))
    expect(Cause.dieOption(exit.cause)._tag).toBe("Some")
  })

  test("a timeout two servers away arrives as a typed error", function* ({ connect, serve }) {
    const work = gate()
    const last = yield* serve({ Get: ({ id }) => work.pass(id) }, { layer: { timeout: "1 second" } })
    const onward = yield* connect(last)
    const group = RpcGroup.make(
      Rpc.make("Get", { success: Schema.String, error: TrackedRpc.Errors }),
      Rpc.make("Watch")
    )
    const client = yield* connect(yield* serve({ Get: () => onward.rpc.Get({ id: "a" }) }, { group }), { group })
    const error = yield* client.begin(Effect.flip(client.rpc.Get()))
    yield* work.saw("a started")
    yield* last.clock.adjust("1 second")
    expect(isTimeoutError(yield* error)).toBe(true)
  })
})

over("http")("the deadline of the HTTP request beneath does not end a stream", function* ({ connect, serve }) {
  const transformClient = HttpClient.mapRequest((request) =>
    HttpClientRequest.setHeader(request, "connect-timeout-ms", "100")
  )
  const client = yield* connect(yield* serve(reportTimeLeft), { protocol: { transformClient } })
  expect(yield* first(client.rpc.Watch({ id: "a" }))).toBe("Infinity")
})

over("http")("over the tracked HTTP client, answers, streams and errors arrive as before", function* (network) {
  const server = yield* network.serve(reportTimeLeft)
  const client = yield* network.connect(server, { http: TrackedClient.layer(), client: { timeout: 1000 } })
  expect(yield* yield* client.begin(client.rpc.Get({ id: "a" }))).toBe("1000")
  expect([...(yield* Stream.runCollect(client.rpc.Watch({ id: "a" })))]).toEqual(["Infinity"])
  yield* server.service.drain(0)
  expect(TrackedClient.isSafeToRetry(yield* Effect.flip(client.rpc.Get({ id: "a" })))).toBe(true)
  yield* counts(client.service, { running: 0, stopping: 0 })
})

over("http")("with filterStatusOk, a 503 in front of the RPC server is an error at once", function* (network) {
  const server = yield* network.serve({}, { http: {} })
  yield* server.service.drain(0)
  const client = yield* network.connect(server, { protocol: { transformClient: HttpClient.filterStatusOk } })
  expect(yield* Effect.flip(client.rpc.Get({ id: "a" }))).toMatchObject({ _tag: "RpcClientError" })
})

over("websocket")(
  "requests and streams end at their limits on a link that is half open",
  function* ({ connect, serve }) {
    const server = yield* serve({ Watch: () => Stream.never })
    const relay = new Relay()
    const port = yield* relay.before(Number(new URL(server.url).port))
    const client = yield* connect(
      { url: `http://127.0.0.1:${port}/rpc` },
      { client: { timeout: 1000, idleTimeout: 1000 }, protocol: { retryTransientErrors: true } }
    )
    const request = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    const stream = yield* client.begin(Effect.flip(Stream.runDrain(client.rpc.Watch({ id: "b" }))))
    yield* counts(server.service, { running: 2 })
    relay.freeze()
    yield* client.clock.adjust(1000)
    expect([yield* request, yield* stream]).toMatchObject([{ reason: "Deadline" }, { reason: "Idle" }])

    // The server hears nothing of it, and stops the request by the deadline that came with it.
    yield* server.clock.adjust(1000)
    yield* counts(server.service, { running: 1, timedOut: 1 })
    relay.cut()
    yield* counts(server.service, { running: 0 })
  }
)
