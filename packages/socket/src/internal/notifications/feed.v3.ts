import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Mailbox from "effect/Mailbox"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/** A stream that plain code pushes to. It keeps the newest `capacity` values, and gives them all before it ends. */
export const feed = <A>(
  capacity: number,
  register: (push: (value: A) => void, end: () => void) => Effect.Effect<unknown, never, Scope>
): Stream.Stream<A> =>
  Mailbox.make<A>({ capacity, strategy: "sliding" }).pipe(
    Effect.tap((mailbox) =>
      register(
        (value) => mailbox.unsafeOffer(value),
        () => mailbox.unsafeDone(Exit.void)
      )
    ),
    Effect.map(Mailbox.toStream),
    Stream.unwrapScoped
  )
