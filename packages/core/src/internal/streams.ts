/**
 * A stream as one call. The source runs in the call's fiber, and hands over one batch each time the consumer asks.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Exit } from "effect/Exit"
import * as Scope from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { CallOptions } from "../Options.js"
import { heartbeat } from "./current.js"
import { fork } from "./effect/environment.js"
import { complete, makeDeferred } from "./effect/fiber.js"
import { type Batch, fromPull, type Pull, toPull } from "./effect/streams.js"
import type { Engine } from "./engine.js"
import { awaitSettlement, deliver, leave, open } from "./running.js"

interface Parcel {
  readonly batch: Batch
  /** The consumer completes it when it wants the next. */
  readonly more: Deferred.Deferred<void>
}

export const stream = (
  engine: Engine,
  source: Stream<unknown, unknown>,
  options?: CallOptions
): Stream<unknown, unknown> =>
  fromPull((scope) => {
    /** `undefined` says that the call has settled. */
    let delivery = makeDeferred<Parcel | undefined>()
    let taken: Parcel | undefined
    let paused = false
    let over = false
    let consumersExit: Exit<unknown, unknown> | undefined

    const pause = (value: boolean): Effect.Effect<void> => Effect.suspend(() => ((paused = value), heartbeat))
    const handOver = (batch: Batch): Effect.Effect<void> =>
      Effect.flatMap(pause(true), () => {
        const more = makeDeferred<void>()
        complete(delivery, { batch, more })
        return Effect.andThen(Deferred.await(more), pause(false))
      })
    const pump = (pull: Pull): Effect.Effect<void, unknown> =>
      Effect.flatMap(pull, (batch) => (batch ? Effect.flatMap(handOver(batch), () => pump(pull)) : Effect.void))
    // A source that its consumer is done with is released with the consumer's exit, as it would be untracked.
    const produce = Effect.acquireUseRelease(
      Scope.make(),
      (resources) => Effect.flatMap(toPull(source, resources), pump),
      (resources, exit) => Scope.close(resources, consumersExit ?? exit)
    )

    return open(
      engine,
      "stream",
      produce,
      options,
      (call) => {
        const settled = awaitSettlement(call)
        const end = Effect.sync(() => ((over = true), complete(delivery, undefined)))
        fork(call.environment, Effect.andThen(settled, end))
        const last: Pull = Effect.flatMap(settled, (settlement) => Effect.as(deliver(engine, settlement), undefined))
        const pull: Pull = Effect.suspend(() => {
          const previous = taken
          taken = undefined
          if (previous !== undefined) {
            delivery = makeDeferred()
            if (over) complete(delivery, undefined)
            else complete(previous.more, undefined)
          }
          return Effect.flatMap(Deferred.await(delivery), (parcel) => {
            taken = parcel
            return parcel ? Effect.succeed(parcel.batch) : last
          })
        })
        const stop = (exit: Exit<unknown, unknown>): Effect.Effect<void> => {
          if (paused && !over) consumersExit = exit
          return leave(engine, call)
        }
        return Effect.as(Scope.addFinalizerExit(scope, stop), pull)
      },
      () => paused
    )
  })
