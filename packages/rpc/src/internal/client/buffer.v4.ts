import type { Effect } from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"

/** The option with which a caller asks for a streamed answer in a buffer. */
export const AS_BUFFER = "asQueue"

export const toBuffer = <A, E>(stream: Stream.Stream<A, E>, capacity: number): Effect<unknown, never, Scope> =>
  Stream.toQueue(stream, { capacity })
