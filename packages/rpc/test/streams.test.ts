import { TransactionService } from "@effect-inflight/core"
import { expect } from "@effect/vitest"
import { Effect, Stream } from "effect"
import { counts, gate, overBoth } from "./harness.js"

overBoth((test) => {
  test("a cancelled stream delivers its chunks and then the error", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({
      Get: ({ id }) => work.pass(id),
      Watch: () => Stream.concat(Stream.make("one"), Stream.fromEffect(work.pass("watch")))
    })
    const client = yield* connect(server)
    const stream = yield* client.begin(Effect.flip(Stream.runForEach(client.rpc.Watch({ id: "a" }), work.record)))
    const neighbour = yield* client.begin(client.rpc.Get({ id: "neighbour" }))
    yield* Effect.all([work.saw("one"), work.saw("watch started"), work.saw("neighbour started")])

    expect(yield* server.service.cancelWhere({ operation: "Watch" })).toBe(1)
    expect(yield* stream).toMatchObject({ _tag: "Cancelled", reason: "Requested", started: true })
    yield* work.open
    expect(yield* neighbour).toBe("neighbour")
  })

  test("a stream outlives the timeouts of the middleware and of the layer", function* ({ connect, serve }) {
    const work = gate()
    const options = { layer: { timeout: "1 second" }, service: { timeout: "1 second" } }
    const server = yield* serve({ Watch: ({ id }) => Stream.fromEffect(work.pass(id)) }, options)
    const client = yield* connect(server)
    const chunks = yield* client.begin(Stream.runCollect(client.rpc.Watch({ id: "a" })))
    yield* work.saw("a started")
    yield* server.clock.adjust("5 seconds")
    yield* work.open
    expect([...(yield* chunks)]).toEqual(["a"])
  })

  test("a stream that passes its deadline on the server fails alone", function* ({ connect, serve }) {
    const work = gate()
    const Watch = ({ id }) => Stream.concat(Stream.make(`${id} chunk`), Stream.fromEffect(work.pass(id)))
    const server = yield* serve({ Watch })
    const client = yield* connect(server)
    const watch = (id) => Stream.runForEach(client.rpc.Watch({ id }), work.record)
    const slow = yield* client.begin(Effect.flip(client.service.run(watch("slow"), { timeout: 1000 })))
    const neighbour = yield* client.begin(watch("neighbour"))
    yield* Effect.all([work.saw("slow chunk"), work.saw("slow started"), work.saw("neighbour started")])
    // The client's clock stands still, so only the server can have ended it.
    yield* server.clock.adjust(1000)

    expect(yield* slow).toMatchObject({ _tag: "TimeoutError", reason: "Deadline", description: undefined })
    yield* work.open
    yield* neighbour
    yield* counts(server.service, { running: 0, timedOut: 1, succeeded: 1 })
  })

  test("a cancel frees a handler whose client has stopped reading", function* ({ connect, serve }) {
    const work = gate()
    const chunks = Stream.range(1, 40).pipe(Stream.rechunk(20), Stream.map(String))
    const server = yield* serve({
      Get: ({ id }) => Effect.succeed(id),
      Watch: () => Stream.concat(chunks, Stream.never)
    })
    const client = yield* connect(server)
    const stream = yield* client.begin(Effect.flip(Stream.runForEach(client.rpc.Watch({ id: "a" }), work.pass)))
    yield* work.saw("1 started")

    yield* server.service.cancelAll()
    yield* counts(server.service, { running: 0, stopping: 0 })
    expect(yield* client.rpc.Get({ id: "neighbour" })).toBe("neighbour")
    yield* work.open
    expect(yield* stream).toMatchObject({ _tag: "Cancelled", reason: "Requested" })
  })

  test("an endless stream can end itself when a drain begins", function* ({ connect, serve }) {
    const work = gate()
    const endless = Stream.concat(Stream.make("one"), Stream.never)
    const server = yield* serve({ Watch: () => Stream.interruptWhen(endless, TransactionService.awaitDraining) })
    const client = yield* connect(server)
    const stream = yield* client.begin(Stream.runForEach(client.rpc.Watch({ id: "a" }), work.record))
    yield* work.saw("one")

    expect(yield* server.service.drain("1 hour")).toEqual({ finished: 1, cancelled: 0 })
    yield* stream
  })
})
