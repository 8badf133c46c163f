import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/** Each run subscribes, and takes values until it is given none. */
export const feed = <A>(subscribe: Effect.Effect<Effect.Effect<ReadonlyArray<A>>, never, Scope>): Stream.Stream<A> =>
  Stream.unwrapScoped(Effect.map(subscribe, Stream.repeatEffect)).pipe(
    Stream.takeWhile((values) => values.length > 0),
    Stream.flattenIterables
  )
