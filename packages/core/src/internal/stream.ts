/**
 * A stream as one call. The source runs in the call's fiber, and hands over one chunk each time the consumer asks.
 */
import * as Channel from "effect/Channel"
import type * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as Queue from "effect/Queue"
import * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import type { CallOptions } from "../Options.js"
import { type Call, currentCall } from "./call.js"
import { deliver, enter, leave } from "./caller.js"
import type { Lifecycle } from "./lifecycle.js"

export const stream = <A>(
  lifecycle: Lifecycle,
  source: Stream.Stream<A, unknown>,
  options?: CallOptions
): Stream.Stream<A, unknown> =>
  Stream.unwrapScopedWith((scope) =>
    Effect.gen(function* () {
      // `undefined` says that the call has settled.
      const chunks = yield* Queue.unbounded<Chunk.Chunk<A> | undefined>()
      const demand = yield* Queue.unbounded<void>()

      const produce = Effect.flatMap(FiberRef.get(currentCall), (current) => {
        const call = current as Call
        const resume = Effect.sync(() => {
          call.waitingForConsumer = false
          if (call.alarm !== undefined) lifecycle.alarms.advance(call.alarm)
        })
        return Stream.runForEachChunk(source, (chunk) => {
          if (call.state !== "running") return Effect.interrupt
          call.waitingForConsumer = true
          Queue.unsafeOffer(chunks, chunk)
          return Effect.zipRight(Queue.take(demand), resume)
        })
      })

      const call = yield* enter(lifecycle, "stream", produce, options, (call) =>
        Effect.as(Scope.addFinalizer(scope, leave(lifecycle, call)), call)
      )
      yield* call.settled.pipe(
        Effect.zipRight(Queue.offer(chunks, undefined)),
        Effect.interruptible,
        Effect.forkIn(scope)
      )

      const consume: Channel.Channel<Chunk.Chunk<A>, unknown, unknown> = Channel.flatMap(Queue.take(chunks), (chunk) =>
        chunk === undefined
          ? Channel.fromEffect(Effect.asVoid(deliver(lifecycle, call)))
          : Channel.flatMap(Channel.zipRight(Channel.write(chunk), Queue.offer(demand, undefined)), () => consume)
      )
      return Stream.fromChannel(consume)
    })
  )
