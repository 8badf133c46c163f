// One program, run with Effect's own RPC and with ours, must see the same.
import { Rpc, RpcClient } from "@effect/rpc"
import { expect } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Option, Queue, Stream } from "effect"
import { major } from "../../../support/major.js"
import { gate, NotFound, overBoth } from "./harness.js"

const summary = (exit) =>
  Exit.isSuccess(exit)
    ? exit.value
    : {
        failure: Option.getOrUndefined(Option.map(Cause.failureOption(exit.cause), (error: any) => error._tag)),
        defect: Option.getOrUndefined(Option.map(Cause.dieOption(exit.cause), (defect: any) => defect.message)),
        interrupted: Cause.isInterruptedOnly(exit.cause)
      }

const collect = (stream) => Effect.map(Stream.runCollect(stream), (chunks) => [...chunks])

const leave = (request, work) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(request)
    yield* work.saw("a started")
    yield* Fiber.interrupt(fiber)
  })

const programs = {
  "a value": { Get: ({ id }) => Effect.succeed(id), expected: "a" },
  "a typed failure": { Get: ({ id }) => Effect.fail(new NotFound({ id })), expected: { failure: "NotFound" } },
  "a defect": { Get: () => Effect.dieMessage("boom"), expected: { defect: "boom" } },
  "a handler that interrupts itself": { Get: () => Effect.interrupt, expected: { interrupted: true } },
  "a forked handler": { Get: ({ id }) => Rpc.fork(Effect.succeed(id)), expected: "a" },
  "headers from the request and from around it": {
    Get: (_, { headers }) => Effect.succeed(`${headers.near} ${headers.far}`),
    run: (rpc) => RpcClient.withHeaders(rpc.Get({ id: "a" }, { headers: { near: "1" } }), { far: "2" }),
    expected: "1 2"
  },
  "the handler's span and trace": {
    Get: () => Effect.map(Effect.currentSpan, (span) => span.traceId),
    run: (rpc) =>
      Effect.useSpan("caller", (span) =>
        Effect.map(Effect.withParentSpan(rpc.Get({ id: "a" }), span), (traceId) => traceId === span.traceId)
      ),
    expected: true
  },
  "a long stream": {
    Watch: () => Stream.range(1, 200).pipe(Stream.rechunk(3), Stream.map(String)),
    run: (rpc) => collect(rpc.Watch({ id: "a" })),
    expected: Array.from({ length: 200 }, (_, index) => String(index + 1))
  },
  "a stream that fails": {
    Watch: ({ id }) => Stream.concat(Stream.make("one"), Stream.fail(new NotFound({ id }))),
    run: (rpc, work) => Stream.runForEach(rpc.Watch({ id: "a" }), work.record),
    expected: { failure: "NotFound" }
  },
  "a stream that is taken as a buffer": {
    Watch: () => Stream.make("one", "two"),
    run: (rpc) =>
      Effect.scoped(
        major === 3
          ? Effect.flatMap(rpc.Watch({ id: "a" }, { asMailbox: true }), (mailbox: any) => mailbox.take)
          : Effect.flatMap(rpc.Watch({ id: "a" }, { asQueue: true }), Queue.take)
      ),
    expected: "one"
  },
  "a consumer that stops early": {
    Watch: (_, __, work) =>
      Stream.concat(Stream.make("one"), Stream.never).pipe(Stream.ensuring(work.record("closed"))),
    run: (rpc, work) => Effect.zipLeft(collect(Stream.take(rpc.Watch({ id: "a" }), 1)), work.saw("closed")),
    expected: ["one"]
  },
  "a caller that leaves": {
    Get: ({ id }, _, work) => work.pass(id),
    run: (rpc, work) => Effect.andThen(leave(rpc.Get({ id: "a" }), work), work.saw("a interrupted"))
  },
  "a caller that leaves an uninterruptible handler": {
    Get: ({ id }, _, work) => (id === "a" ? Rpc.uninterruptible(work.pass(id)) : Effect.succeed(id)),
    // The second request gives the server time to hear of the first one's end.
    run: (rpc, work) =>
      Effect.all([leave(rpc.Get({ id: "a" }), work), rpc.Get({ id: "b" }), work.open, work.saw("a finished")], {
        discard: true
      })
  }
}

overBoth((test) => {
  for (const [name, program] of Object.entries<any>(programs)) {
    test(`tracking changes nothing for ${name}`, function* ({ connect, serve }) {
      const { expected, Get, run = (rpc) => rpc.Get({ id: "a" }), Watch } = program
      const observe = (tracked: boolean) =>
        Effect.gen(function* () {
          const work = gate()
          const handlers = { Get: (a, b) => Get(a, b, work), Watch: (a, b) => Watch(a, b, work) }
          const server = yield* serve(handlers, { tracked, layer: { timeout: "1 minute" } })
          const client = yield* connect(server, { tracked, client: { timeout: "10 minutes" } })
          return { result: summary(yield* Effect.exit(run(client.rpc, work))), events: work.events, logs: server.logs }
        }).pipe(Effect.scoped)

      const plain = yield* observe(false)
      expect(plain).toMatchObject({ result: expected })
      expect(yield* observe(true)).toEqual(plain)
    })
  }
})
