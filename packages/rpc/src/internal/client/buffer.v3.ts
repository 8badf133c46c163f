import type { Effect } from "effect/Effect"
import * as Mailbox from "effect/Mailbox"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"

/** The option with which a caller asks for a streamed answer in a buffer. */
export const AS_BUFFER = "asMailbox"

export const toBuffer = <A, E>(stream: Stream<A, E>, capacity: number): Effect<unknown, never, Scope> =>
  Mailbox.fromStream(stream, { capacity })
