import type { Status } from "@effect-inflight/core"

/**
 * How calls are put into messages, and what the peer's messages mean. A message is text, without its framing. Ids count
 * from 1 and are never used twice.
 */
export interface Protocol {
  /** Writes a request. If it throws, that call dies and nothing is sent. */
  readonly request: (request: Protocol.Request) => Protocol.Written
  /** Writes a message that has no reply. */
  readonly notification: (method: string, params: unknown) => string
  /** Says what a message holds. If it throws, the message is malformed. */
  readonly read: (message: string) => ReadonlyArray<Protocol.Incoming>
  /** Writes the message that tells the peer to stop working on a request, where there is one. */
  readonly cancel?: ((id: number, method: string) => string | undefined) | undefined
  /**
   * Writes a request that the peer answers at once, with a result or a fault. `keepAlive` needs it, and so does the limit
   * on what is sent to a peer that does not read.
   */
  readonly ping?: ((id: number) => string) | undefined
  /** Writes the answer to the peer's request with this `id`, or nothing where none is due. `handlers` needs it. */
  readonly answer?: ((id: unknown, answer: Protocol.Answer) => string | undefined) | undefined
}

/** Types that belong to `Protocol`. */
export declare namespace Protocol {
  /** A call that is to be sent. */
  interface Request {
    readonly id: number
    readonly method: string
    readonly params: unknown
    /** Whether the call has an `idleTimeout`, and so needs to hear of the peer's progress. */
    readonly wantsProgress: boolean
    /** Whether `keepAlive` watches the peer, so that progress would show that it is busy and not dead. */
    readonly keepAlive?: boolean | undefined
  }

  /** A request as a message. */
  interface Written {
    readonly message: string
    /** Notifications with this token are the call's heartbeats. */
    readonly progressToken?: string | number | undefined
  }

  /** A message from the peer that needs no reply. */
  interface Notification {
    readonly method: string
    readonly params: unknown
  }

  /** A request from the peer. Only one that has a `method` and an `id` can reach a handler. */
  interface PeerRequest {
    /** The message that the peer is sent when there is no handler. */
    readonly answer: string
    /** A primitive value. It is only compared with `cancels`, and given back to `Protocol.answer`. */
    readonly id?: unknown
    readonly method?: string | undefined
    readonly params?: unknown
  }

  /** Requests whose answers go back in one message, which `join` makes of them. */
  interface Batch {
    readonly requests: ReadonlyArray<PeerRequest>
    readonly join: (answers: ReadonlyArray<string>) => string
  }

  /** How a request from the peer ended. */
  type Answer =
    | { readonly _tag: "Result"; readonly value: unknown }
    /** The handler failed with a `RemoteError` that has this status. */
    | { readonly _tag: "Fault"; readonly status: Status }
    /** `Withdrawn` is the peer's own cancel, and `Cancelled` any other. */
    | { readonly _tag: "Stopped"; readonly reason: "Withdrawn" | "Cancelled" | "TimedOut" | "Overloaded" | "Defect" }

  /** One thing that the peer said. */
  type Incoming =
    | { readonly _tag: "Result"; readonly id: unknown; readonly value: unknown }
    /** The call fails with a `RemoteError` that has this status. The id `null` is for a fault that names no request. */
    | { readonly _tag: "Fault"; readonly id: unknown; readonly status: Status }
    /** `cancels` is the id of a request of the peer's own that it no longer wants. */
    | ({ readonly _tag: "Notification"; readonly progressToken?: unknown; readonly cancels?: unknown } & Notification)
    | ({ readonly _tag: "Request"; readonly batch?: Batch | undefined } & PeerRequest)
    /** `problem` is logged, so it must not quote the message. */
    | { readonly _tag: "Malformed"; readonly problem: string }
}
