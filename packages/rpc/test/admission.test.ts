import { Transaction } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { expect } from "@effect/vitest"
import { Effect, Exit, Fiber, Scope, Stream } from "effect"
import { counts, eventually, gate, overBoth } from "./harness.js"

const draining = (service) => eventually(() => expect(Effect.runSync(service.isDraining)).toBe(true))

overBoth((test) => {
  test("maxInFlight refuses requests and streams, and admits again later", function* ({ connect, serve }) {
    const work = gate()
    const handlers = { Get: ({ id }) => work.pass(id), Watch: ({ id }) => Stream.fromEffect(work.pass(id)) }
    const server = yield* serve(handlers, { service: { maxInFlight: 1 } })
    const client = yield* connect(server)
    const first = yield* client.begin(client.rpc.Get({ id: "first" }))
    yield* work.saw("first started")

    const refusal = { _tag: "Cancelled", reason: "Overloaded", started: false }
    expect(yield* Effect.flip(client.rpc.Get({ id: "second" }))).toMatchObject(refusal)
    expect(yield* Effect.flip(Stream.runDrain(client.rpc.Watch({ id: "third" })))).toMatchObject(refusal)
    expect(work.events).toEqual(["first started"])
    yield* work.open
    expect(yield* first).toBe("first")
    expect(yield* client.rpc.Get({ id: "later" })).toBe("later")
  })

  test("a limit on an RPC refuses it before its handler, keeps its name, and spares the others", function* (network) {
    const work = gate()
    const handlers = { Get: ({ id }) => work.pass(id), Watch: ({ id }) => Stream.make(id) }
    const limits = [{ name: "secret", max: 1, filter: { operation: "Get" } }]
    const client = yield* network.connect(yield* network.serve(handlers, { service: { limits } }))
    const first = yield* client.begin(client.rpc.Get({ id: "first" }))
    yield* work.saw("first started")

    const refusal = yield* Effect.flip(client.rpc.Get({ id: "second" }))
    expect([refusal.reason, refusal.started, refusal.limit]).toEqual(["Overloaded", false, undefined])
    expect(refusal.message).not.toContain("secret")
    expect([...(yield* Stream.runCollect(client.rpc.Watch({ id: "other" })))]).toEqual(["other"])
    yield* work.open
    expect([yield* first, work.events]).toEqual(["first", ["first started", "first finished"]])
  })

  test("a late label under a full limit ends that one request, which has started", function* (network) {
    const Get = ({ id }) => Effect.as(Transaction.setLabels({ tenant: id }), id)
    const server = yield* network.serve({ Get })
    const { rpc } = yield* network.connect(server)
    yield* server.service.addLimit({ name: "flood", max: 0, filter: { labels: { tenant: "acme" } } }, "1 minute")
    expect(yield* Effect.flip(rpc.Get({ id: "acme" }))).toMatchObject({ reason: "Overloaded", started: true })
    expect(yield* rpc.Get({ id: "globex" })).toBe("globex")
  })

  test("a limit on the client refuses a request without sending it", function* ({ connect, serve }) {
    const server = yield* serve({})
    const { rpc, service } = yield* connect(server)
    yield* service.addLimit({ name: "block", max: 0, filter: { operation: "Get" } }, "1 minute")
    expect(yield* Effect.flip(rpc.Get({ id: "a" }))).toMatchObject({ limit: "block", started: false })
    yield* counts(server.service, { running: 0, cancelled: 0 })
  })

  test("a drain refuses new requests, lets old ones finish, and ends a stream at its grace", function* (network) {
    const work = gate()
    const server = yield* network.serve({ Get: ({ id }) => work.pass(id), Watch: () => Stream.never })
    const client = yield* network.connect(server)
    const old = yield* client.begin(client.rpc.Get({ id: "old" }))
    const endless = yield* client.begin(Effect.flip(Stream.runDrain(client.rpc.Watch({ id: "endless" }))))
    yield* counts(server.service, { running: 2 })
    const drain = yield* Effect.fork(Effect.withClock(server.service.drain("2 seconds"), server.clock))
    yield* draining(server.service)

    expect(yield* Effect.flip(client.rpc.Get({ id: "new" }))).toMatchObject({ reason: "Shutdown", started: false })
    yield* work.open
    expect(yield* old).toBe("old")
    yield* server.clock.adjust("2 seconds")
    expect(yield* endless).toMatchObject({ _tag: "Cancelled", reason: "Shutdown", started: true })
    expect(yield* Fiber.join(drain)).toEqual({ finished: 1, cancelled: 1 })
  })

  for (const [ending, grace, expected] of [
    ["finishes", "1 minute", "a"],
    ["is cancelled", "10 millis", "Shutdown"]
  ] as const) {
    test(`under layerDrain, the answer of a request that ${ending} leaves before the close`, function* (network) {
      const work = gate()
      const scope = yield* Scope.make()
      const options = { realTime: true, wrap: TrackedServer.layerDrain(grace) }
      const server = yield* Scope.extend(network.serve({ Get: ({ id }) => work.pass(id) }, options), scope)
      const client = yield* network.connect(server)
      const answer = yield* client.begin(Effect.merge(client.rpc.Get({ id: "a" })))
      yield* work.saw("a started")
      const closing = yield* Effect.fork(Scope.close(scope, Exit.void))
      yield* draining(server.service)
      if (ending === "finishes") yield* work.open

      const result = yield* answer
      expect(result.reason ?? result).toBe(expected)
      yield* Fiber.join(closing)
    })
  }

  test("the client's deadline covers the wait in the server's own concurrency queue", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { rpcServer: { concurrency: 1 } })
    const patient = yield* connect(server)
    const hasty = yield* connect(server, { client: { timeout: "1 second" } })
    const first = yield* patient.begin(patient.rpc.Get({ id: "first" }))
    yield* work.saw("first started")
    const queued = yield* hasty.begin(Effect.flip(hasty.rpc.Get({ id: "queued" })))
    yield* counts(hasty.service, { running: 1 })
    yield* hasty.clock.adjust("1 second")

    expect(yield* queued).toMatchObject({ _tag: "TimeoutError" })
    yield* work.open
    expect(yield* first).toBe("first")
    yield* counts(server.service, { running: 0, stopping: 0 })
  })
})
