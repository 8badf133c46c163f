import * as Channel from "effect/Channel"
import type { Chunk } from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as Exit from "effect/Exit"
import * as Mailbox from "effect/Mailbox"
import * as Predicate from "effect/Predicate"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

export type Batch = Chunk<unknown>

/** The next batch of a stream, or `undefined` at its end. */
export type Pull = Effect.Effect<Batch | undefined, unknown>

export const isStream = (value: unknown): boolean =>
  Predicate.hasProperty(value, Stream.StreamTypeId) || Effect.isEffect(value)

/** The source's resources go in `scope`. The `Scope` that the source itself asks for stays the caller's. */
export const toPull = (source: Stream.Stream<unknown, unknown>, scope: Scope): Effect.Effect<Pull> =>
  Effect.map(Channel.toPullIn(Stream.toChannel(source), scope), Effect.map(Either.getOrUndefined))

export const fromPull = (open: (scope: Scope) => Effect.Effect<Pull>): Stream.Stream<unknown, unknown> =>
  Stream.unwrapScopedWith((scope) =>
    Effect.map(open(scope), (pull) => {
      const rest: Channel.Channel<Batch, unknown, unknown> = Channel.flatMap(pull, (batch) =>
        batch === undefined ? Channel.void : Channel.flatMap(Channel.write(batch), () => rest)
      )
      return Stream.fromChannel(rest)
    })
  )

/** A stream that is written to without waiting, and loses its oldest when it is full. */
export interface Backlog<A> {
  readonly stream: Stream.Stream<A>
  offer(value: A): void
  end(): void
}

export const makeBacklog = <A>(capacity: number): Effect.Effect<Backlog<A>> =>
  Effect.map(Mailbox.make<A>({ capacity, strategy: "sliding" }), (mailbox) => ({
    stream: Mailbox.toStream(mailbox),
    offer: (value) => mailbox.unsafeOffer(value),
    end: () => mailbox.unsafeDone(Exit.void)
  }))
