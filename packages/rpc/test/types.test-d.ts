import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import { TrackedRpc } from "@effect-inflight/rpc"
import { Rpc, RpcGroup } from "@effect/rpc"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import { Effect, Schema, type Stream } from "effect"
import { expectTypeOf, test } from "vitest"

const group = RpcGroup.make(
  Rpc.make("Get", { success: Schema.String, error: Schema.Literal("own") }),
  Rpc.make("Watch", { success: Schema.Number, stream: true })
)

type Added = RpcClientError | TimeoutError | Cancelled

test("a client's requests gain exactly the two errors", () => {
  Effect.map(TrackedRpc.client(group), (client) => {
    const [request, stream] = [client.Get(), client.Watch()]
    expectTypeOf(request).toEqualTypeOf<Effect.Effect<string, "own" | Added>>()
    expectTypeOf(stream).toEqualTypeOf<Stream.Stream<number, Added>>()
  })
})

test("so do a flat client's, and the middleware asks nothing of a client", () => {
  const make = TrackedRpc.client(group.middleware(TrackedRpc.Middleware), { flatten: true })
  expectTypeOf<
    Extract<typeof make extends Effect.Effect<any, any, infer R> ? R : never, TrackedRpc.Middleware>
  >().toBeNever()
  Effect.map(make, (client) => {
    const request = client("Get", undefined)
    expectTypeOf(request).toEqualTypeOf<Effect.Effect<string, "own" | Added>>()
  })
})

test("a handler may make calls when its RPC declares their errors", () => {
  const call = () => TransactionService.run(Effect.void)
  RpcGroup.make(Rpc.make("Do", { error: TrackedRpc.Errors })).toLayer({ Do: call })
  // @ts-expect-error The RPC does not declare them.
  RpcGroup.make(Rpc.make("Do")).toLayer({ Do: call })
})
