/**
 * Why a connection ended, or could not be made. It is the `details` of a `ConnectionLost` cancel, and the input of the
 * `reconnect` schedule. `description` is a sentence for logs, and holds none of the peer's messages.
 */
export type ConnectionStatus = { readonly description: string } & (
  | {
      /** The peer closed it, or it broke off. A byte stream that ends has the code 1000. */
      readonly _tag: "Closed"
      readonly code: number
      readonly reason: string
    }
  | {
      /** The socket reported an error, the protocol threw as it wrote a cancel or a ping, or `onConnect` failed. */
      readonly _tag: "Failed" | "HandshakeFailed"
      readonly error: unknown
    }
  | {
      /**
       * We ended it: the peer did not open the connection, finish the handshake, answer a ping or read our answers, or a
       * message was too large.
       */
      readonly _tag: "Unresponsive" | "MessageTooLarge"
    }
)
