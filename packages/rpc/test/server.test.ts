import { isCancelled, isTimeoutError, Transaction, TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { TrackedRpc } from "@effect-inflight/rpc"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { Rpc, RpcGroup, RpcSerialization } from "@effect/rpc"
import { expect } from "@effect/vitest"
import { Duration, Effect, Layer } from "effect"
import { inspect } from "node:util"
import { major } from "../../../support/major.js"
import { errorAround } from "../../../support/errorAround.js"
import { counts, gate, overBoth } from "./harness.js"

const secretCall = (work, options = {}) =>
  TransactionService.run(work, { description: "secret query", timeout: "1 second", ...options })

overBoth((test) => {
  test("a handler is one call, named for its RPC", function* ({ connect, serve }) {
    const work = gate()
    const labels = ({ headers, rpc }) => ({ tenant: headers.tenant, rpc: rpc._tag })
    const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { layer: { labels } })
    const client = yield* connect(server)
    const result = yield* client.begin(client.rpc.Get({ id: "a" }, { headers: { tenant: "acme" } }))
    yield* work.saw("a started")

    expect(yield* server.service.list()).toMatchObject([
      { operation: "Get", description: "Get", request: { id: "a" }, labels: { tenant: "acme", rpc: "Get" } }
    ])
    yield* work.open
    expect(yield* result).toBe("a")
    yield* counts(server.service, { running: 0, succeeded: 1 })
    expect(server.logs).toEqual([])
  })

  for (const [name, serialization] of Object.entries({
    ndjson: RpcSerialization.layerNdjson,
    json: RpcSerialization.layerJson,
    "JSON-RPC": RpcSerialization.layerNdJsonRpc(),
    // Each major has a binary form of its own.
    binary: major === 3 ? RpcSerialization.layerMsgPack : (RpcSerialization as any).layerSchemaBinary()
  })) {
    test(`a timeout reaches its one caller as a typed error, in ${name}`, function* ({ connect, serve }) {
      const work = gate()
      const server = yield* serve(
        { Get: ({ id }) => work.pass(id) },
        { layer: { timeout: "2 seconds" }, serialization }
      )
      const client = yield* connect(server, { serialization })
      const slow = yield* client.begin(Effect.flip(client.rpc.Get({ id: "slow" })))
      yield* work.saw("slow started")
      yield* server.clock.adjust("1 second")
      const neighbour = yield* client.begin(client.rpc.Get({ id: "neighbour" }))
      yield* work.saw("neighbour started")
      yield* server.clock.adjust("1 second")

      const error = yield* slow
      expect(isTimeoutError(error)).toBe(true)
      expect(error).toMatchObject({ reason: "Deadline", description: undefined })
      expect(Duration.toMillis(error.elapsed)).toBe(2000)
      yield* work.saw("slow interrupted")
      yield* work.open
      expect(yield* neighbour).toBe("neighbour")
    })
  }

  test("an operator's cancel reaches its one caller, without the details", function* ({ connect, serve }) {
    const work = gate()
    const labels = ({ payload }) => ({ id: payload.id })
    const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { layer: { labels } })
    const client = yield* connect(server)
    const victim = yield* client.begin(Effect.flip(client.rpc.Get({ id: "victim" })))
    const neighbour = yield* client.begin(client.rpc.Get({ id: "neighbour" }))
    yield* Effect.all([work.saw("victim started"), work.saw("neighbour started")])
    yield* server.service.cancelWhere({ labels: { id: "victim" } }, { details: "secret" })

    const error = yield* victim
    expect(isCancelled(error)).toBe(true)
    expect(error).toMatchObject({ reason: "Requested", started: true, details: undefined, description: undefined })
    yield* work.open
    expect(yield* neighbour).toBe("neighbour")
  })

  for (const [form, as] of Object.entries({ failure: (call) => call, defect: Effect.orDie })) {
    test(`a child's timeout, as a ${form}, hides its description and spares the others`, function* (network) {
      const work = gate()
      const server = yield* network.serve({
        Get: ({ id }) => (id === "slow" ? as(secretCall(work.pass(id))) : work.pass(id))
      })
      const client = yield* network.connect(server)
      const slow = yield* client.begin(Effect.flip(client.rpc.Get({ id: "slow" })))
      const neighbour = yield* client.begin(client.rpc.Get({ id: "neighbour" }))
      yield* Effect.all([work.saw("slow started"), work.saw("neighbour started")])
      yield* server.clock.adjust("1 second")

      const error = yield* slow
      expect(isTimeoutError(error)).toBe(true)
      expect(inspect(error) + error.message).not.toContain("secret")
      yield* work.open
      expect(yield* neighbour).toBe("neighbour")
    })
  }

  test("a timeout of the tracked HTTP client under orDie is a typed error too", function* ({ connect, serve }) {
    const fetch = Layer.succeed(FetchHttpClient.Fetch, () => new Promise<Response>(() => {}))
    const http = TrackedClient.layer({ timeout: "1 second" }).pipe(Layer.provide(FetchHttpClient.layer))
    const Get = () => Effect.orDie(HttpClient.get("http://127.0.0.1/secret")).pipe(Effect.provide([http, fetch]))
    const server = yield* serve({ Get })
    const client = yield* connect(server)
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* counts(server.service, { running: 2 })
    yield* server.clock.adjust("1 second")
    expect(yield* error).toMatchObject({ _tag: "TimeoutError", description: undefined })
  })

  for (const [form, as] of Object.entries({ failure: (call) => call, defect: Effect.orDie })) {
    test(`a timeout in the cause of a SqlError, as a ${form}, is a typed error too`, function* ({ connect, serve }) {
      const query = Effect.mapError(secretCall(Effect.never, { timeout: Duration.zero }), (cause) =>
        errorAround("SqlError", cause)
      )
      const client = yield* connect(yield* serve({ Get: () => as(query) }))
      const error = yield* Effect.flip(client.rpc.Get({ id: "a" }))
      expect(error).toMatchObject({ _tag: "TimeoutError", description: undefined })
    })
  }

  test("a child that never started does not make the request look safe to repeat", function* ({ connect, serve }) {
    const work = gate()
    const child = Effect.tapError(secretCall(Effect.void, { signal: AbortSignal.abort() }), (error: any) =>
      work.record(`child started: ${error.started}`)
    )
    const group = RpcGroup.make(Rpc.make("Get", { error: TrackedRpc.Errors }), Rpc.make("Watch"))
    const server = yield* serve({ Get: () => child }, { group })
    const client = yield* connect(server, { group })

    expect(yield* Effect.flip(client.rpc.Get())).toMatchObject({ _tag: "Cancelled", started: true })
    expect(work.events).toEqual(["child started: false"])
  })

  test("an uninterruptible handler finishes after its timeout has been answered", function* ({ connect, serve }) {
    const work = gate()
    const options = { layer: { timeout: "1 second" }, service: { cleanupGrace: 0 } }
    const server = yield* serve({ Get: ({ id }) => Rpc.uninterruptible(work.pass(id)) }, options)
    const client = yield* connect(server)
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* work.saw("a started")
    yield* server.clock.adjust("1 second")

    expect(yield* error).toMatchObject({ _tag: "TimeoutError" })
    yield* counts(server.service, { stopping: 1 })
    yield* work.open
    yield* counts(server.service, { stopping: 0 })
    expect(work.events).toEqual(["a started", "a finished"])
  })

  test("a skipped request is outside any call, and is answered during a drain", function* ({ connect, serve }) {
    const Get = () => Effect.map(Transaction.current, (current) => current._tag)
    const server = yield* serve({ Get }, { layer: { skip: ({ payload }) => payload.id === "health" } })
    const client = yield* connect(server)
    expect(yield* client.rpc.Get({ id: "other" })).toBe("Some")
    yield* server.service.drain(0)
    expect(yield* client.rpc.Get({ id: "health" })).toBe("None")
  })

  test("a TrackedServer that does not skip the route draws one warning", function* ({ connect, serve }) {
    const server = yield* serve({ Get: ({ id }) => Effect.succeed(id) }, { http: {} })
    const client = yield* connect(server)
    yield* Effect.all([client.rpc.Get({ id: "a" }), client.rpc.Get({ id: "b" })])
    expect(server.logs).toEqual([expect.stringContaining("Give TrackedServer a `skip`")])
  })
})
