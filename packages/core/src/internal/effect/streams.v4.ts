import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Cause from "effect/Cause"
import * as Channel from "effect/Channel"
import * as Effect from "effect/Effect"
import { catchDone } from "effect/Pull"
import * as Queue from "effect/Queue"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

export type Batch = NonEmptyReadonlyArray<unknown>

/** The next batch of a stream, or `undefined` at its end. */
export type Pull = Effect.Effect<Batch | undefined, unknown>

export { isStream } from "effect/Stream"

/** The source's resources go in `scope`. The `Scope` that the source itself asks for stays the caller's. */
export const toPull = (source: Stream.Stream<unknown, unknown>, scope: Scope): Effect.Effect<Pull> =>
  Effect.map(
    Effect.suspend(() => Channel.toTransform(Stream.toChannel(source))(Cause.done(), scope)),
    (pull) => catchDone(pull, () => Effect.undefined)
  )

export const fromPull = (open: (scope: Scope) => Effect.Effect<Pull>): Stream.Stream<unknown, unknown> =>
  Stream.fromChannel(
    Channel.fromTransform((_, scope) =>
      Effect.map(
        open(scope),
        Effect.flatMap((batch) => (batch === undefined ? Cause.done() : Effect.succeed(batch)))
      )
    )
  )

/** A stream that is written to without waiting, and loses its oldest when it is full. */
export interface Backlog<A> {
  readonly stream: Stream.Stream<A>
  offer(value: A): void
  end(): void
}

export const makeBacklog = <A>(capacity: number): Effect.Effect<Backlog<A>> =>
  Effect.map(Queue.sliding<A, Cause.Done>(capacity), (queue) => ({
    stream: Stream.fromQueue(queue),
    offer: (value) => Queue.offerUnsafe(queue, value),
    end: () => Queue.endUnsafe(queue)
  }))
