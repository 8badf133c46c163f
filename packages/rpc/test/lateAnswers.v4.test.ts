// Only on Effect 4 does a handler have a scope, and only there may it return a Deferred to answer later.
import { Deferred, Effect, Fiber } from "effect"
import { Rpc } from "effect/rpc"
import { expect } from "vitest"
import { counts, gate, overBoth } from "./harness.js"

const holding = (work) => Effect.acquireRelease(work.record("acquired"), () => work.record("released"))

overBoth((test) => {
  for (const tracked of [false, true]) {
    const way = tracked ? "tracked" : "plain"

    test(`a handler that returns a Deferred gives up its place in the queue, ${way}`, function* (network) {
      const work = gate()
      const later = yield* Deferred.make<string>()
      const Get = ({ id }) => (id === "late" ? Effect.as(holding(work), later) : Effect.succeed(id))
      const server = yield* network.serve({ Get }, { tracked, rpcServer: { concurrency: 1 } })
      const client = yield* network.connect(server, { tracked })
      const late = yield* client.begin(client.rpc.Get({ id: "late" }))
      yield* work.saw("released")

      expect(yield* client.rpc.Get({ id: "next" })).toBe("next")
      yield* counts(server.service, { running: tracked ? 1 : 0 })
      yield* Deferred.succeed(later, "at last")
      expect(yield* late).toBe("at last")
      yield* counts(server.service, { running: 0 })
    })

    test(`a slow finalizer of the handler's scope does not hold the answer, ${way}`, function* (network) {
      const work = gate()
      const Get = ({ id }) =>
        Effect.as(
          Effect.addFinalizer(() => work.pass("finalizer")),
          id
        )
      const client = yield* network.connect(yield* network.serve({ Get }, { tracked }), { tracked })
      expect(yield* Effect.ensuring(client.rpc.Get({ id: "a" }), work.open)).toBe("a")
      yield* work.saw("finalizer finished")
    })
  }

  test("the deadline covers the wait for a Deferred", function* ({ connect, serve }) {
    const work = gate()
    const Get = () => Effect.andThen(holding(work), Deferred.make())
    const server = yield* serve({ Get }, { layer: { timeout: "1 second" } })
    const client = yield* connect(server)
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* work.saw("released")
    yield* server.clock.adjust("1 second")
    expect(yield* error).toMatchObject({ _tag: "TimeoutError" })
  })

  test("a caller that leaves ends the wait for a Deferred", function* ({ connect, serve }) {
    const work = gate()
    const server = yield* serve({ Get: () => Effect.andThen(holding(work), Deferred.make()) })
    const client = yield* connect(server)
    const caller = yield* Effect.forkChild(client.rpc.Get({ id: "a" }))
    yield* work.saw("released")
    yield* Fiber.interrupt(caller)
    yield* counts(server.service, { running: 0, stopping: 0, cancelled: 1 })
  })

  test("an uninterruptible handler keeps its resources after its timeout", function* ({ connect, serve }) {
    const work = gate()
    const Get = ({ id }) => Rpc.uninterruptible(Effect.andThen(holding(work), work.pass(id)))
    const server = yield* serve({ Get }, { layer: { timeout: "1 second" }, service: { cleanupGrace: 0 } })
    const client = yield* connect(server)
    const error = yield* client.begin(Effect.flip(client.rpc.Get({ id: "a" })))
    yield* work.saw("a started")
    yield* server.clock.adjust("1 second")
    expect(yield* error).toMatchObject({ _tag: "TimeoutError" })

    yield* work.open
    yield* work.saw("released")
    expect(work.events).toEqual(["acquired", "a started", "a finished", "released"])
  })
})
