import type * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Chunk } from "../framing/framing.js"

/** What one connection needs of the platform's `Socket`. */
export interface Link {
  /** Connects, and reads until the connection ends. Interrupting it closes the connection. */
  readonly read: (reader: Reader) => Effect.Effect<ConnectionStatus>
  /** A write made after `read` has ended waits for the socket's next connection, so it must be interrupted by then. */
  readonly write: (text: string) => Effect.Effect<void, ConnectionStatus>
  /** Closes the connection without waiting for the peer to read what is left. */
  readonly hangUp: Effect.Effect<void>
}

export interface Reader {
  readonly onOpen: Effect.Effect<void>
  /** It neither waits nor throws, so the last reply before a close is never lost. It may give something to log. */
  readonly onChunk: (chunk: Chunk) => Effect.Effect<void> | undefined
  /** Lets the consumers of notifications catch up. For a socket that is pulled from, between two pulls. */
  readonly giveWay: (nextTurn: Effect.Effect<void>) => Effect.Effect<void>
}
