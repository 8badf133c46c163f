import { isCancelled, isTimeoutError, TransactionService } from "@effect-inflight/core"
import { TrackedRpc } from "@effect-inflight/rpc"
import { Rpc, RpcGroup, RpcSerialization, RpcTest } from "@effect/rpc"
import { expect, it } from "@effect/vitest"
import { Duration, Effect, Schema, Stream } from "effect"
import { major } from "../../../support/major.js"
import { overBoth } from "./harness.js"

const Message = Schema.Struct({ message: Schema.String })

/** Each schema, with an error of the RPC's own. */
const schemas = {
  "Struct({ message })": [Message, { message: "own" }],
  // Effect 4 shows the RPC's schema what ours has encoded too, and this one takes that.
  ...(major === 3 && {
    "a struct of optional fields": [Schema.Struct({ code: Schema.optional(Schema.Number) }), { code: 7 }]
  }),
  Defect: [major === 3 ? Schema.Defect : (Schema as any).Defect(), "own"],
  Unknown: [Schema.Unknown, { any: ["thing"] }]
}

const groupOf = (error) => RpcGroup.make(Rpc.make("Get", { error }), Rpc.make("Watch", { error, stream: true }))

const timedOut = TransactionService.run(Effect.never, { description: "secret", timeout: Duration.zero })

overBoth((test) => {
  for (const [name, [error, own]] of Object.entries(schemas)) {
    const group = groupOf(error)

    test(`an RPC whose error is ${name} gives our errors as themselves`, function* ({ connect, serve }) {
      const server = yield* serve({ Get: () => timedOut, Watch: () => Stream.fromEffect(timedOut) }, { group })
      const { rpc } = yield* connect(server, { group })
      const late = [yield* Effect.flip(rpc.Get()), yield* Effect.flip(Stream.runDrain(rpc.Watch()))]
      expect(late.map((error) => [isTimeoutError(error), error.description])).toEqual(Array(2).fill([true, undefined]))
      yield* server.service.drain(0)
      const refused = yield* Effect.flip(rpc.Get())
      expect([isCancelled(refused), refused.started]).toEqual([true, false])
    })

    test(`an RPC whose error is ${name} keeps its own errors`, function* ({ connect, serve }) {
      const { rpc } = yield* connect(yield* serve({ Get: () => Effect.fail(own) }, { group }), { group })
      expect(yield* Effect.flip(rpc.Get())).toEqual(own)
    })
  }

  // A plain client of Effect 3 shows the decoded error to the RPC's schema once more, which takes it.
  if (major === 4) {
    for (const [name, error] of Object.entries({ Message, String: Schema.String, ours: TrackedRpc.Errors })) {
      test(`the binary form carries our error beside ${name}`, function* ({ connect, serve }) {
        const options = { group: groupOf(error), serialization: (RpcSerialization as any).layerSchemaBinary() }
        const { rpc } = yield* connect(yield* serve({ Get: () => timedOut }, options), options)
        expect(isTimeoutError(yield* Effect.flip(rpc.Get()))).toBe(true)
      })
    }

    test("a plain client gets our error past Struct({ message }) too", function* ({ connect, serve }) {
      const group = groupOf(Message)
      const server = yield* serve({ Get: () => timedOut }, { group })
      const { rpc } = yield* connect(server, { group: group.middleware(TrackedRpc.Middleware), tracked: false })
      expect(isTimeoutError(yield* Effect.flip(rpc.Get()))).toBe(true)
    })
  }
})

it.scoped("a client within the process gets our error past any schema", () => {
  const group = groupOf(Schema.Unknown).middleware(TrackedRpc.Middleware)
  return Effect.gen(function* () {
    const rpc: any = yield* RpcTest.makeClient(group)
    expect(isTimeoutError(yield* Effect.flip(rpc.Get()))).toBe(true)
  }).pipe(
    Effect.provide([group.toLayer({ Get: () => timedOut, Watch: () => Stream.empty }), TrackedRpc.layer()]),
    Effect.provide(TransactionService.layer())
  )
})
