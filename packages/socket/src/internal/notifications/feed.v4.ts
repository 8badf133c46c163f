import type * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/** A stream that plain code pushes to. It keeps the newest `capacity` values, and gives them all before it ends. */
export const feed = <A>(
  capacity: number,
  register: (push: (value: A) => void, end: () => void) => Effect.Effect<unknown, never, Scope>
): Stream.Stream<A> =>
  // `Stream.callback` registers from a fiber that starts later, and would miss what comes meanwhile.
  Queue.sliding<A, Cause.Done>(capacity).pipe(
    Effect.tap((queue) =>
      register(
        (value) => Queue.offerUnsafe(queue, value),
        () => Queue.endUnsafe(queue)
      )
    ),
    Effect.map(Stream.fromQueue),
    Stream.unwrap
  )
