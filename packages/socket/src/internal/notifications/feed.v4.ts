import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/** Each run subscribes, and takes values until it is given none. */
export const feed = <A>(subscribe: Effect.Effect<Effect.Effect<ReadonlyArray<A>>, never, Scope>): Stream.Stream<A> =>
  Stream.unwrap(Effect.map(subscribe, Stream.fromEffectRepeat)).pipe(
    Stream.takeWhile((values) => values.length > 0),
    Stream.flattenIterable
  )
