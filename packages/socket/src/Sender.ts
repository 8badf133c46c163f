import type { CallOptions, Cancelled, RemoteError, TimeoutError } from "@effect-inflight/core"
import type { Codec, SchemaError } from "@effect-inflight/core/adapter"
import type { Effect } from "effect/Effect"

/**
 * Sends messages, each as a tracked call with the params as its `request`. A message waits for a connection under its
 * call's deadline, is sent at most once, and is never sent after its call has ended. Params that the protocol cannot
 * write are a defect.
 */
export interface Sender {
  /**
   * Sends a request and decodes its reply. If the call ends first, the peer is told where the protocol can say so.
   *
   * @example
   * ```ts
   * import type { Sender } from "@effect-inflight/socket/v4"
   * import { Schema } from "effect"
   *
   * export const quote = (prices: Sender, item: string) =>
   *   prices.call("quote", { item }, { response: Schema.Number, timeout: "2 seconds" })
   * ```
   */
  readonly call: <A, I, R = never>(
    method: string,
    params: unknown,
    options: CallOptions<NoInfer<A>, Sender.Failure, R> & { readonly response: Codec<A, I> }
  ) => Effect<A, Sender.Failure | TimeoutError | Cancelled, R>
  /**
   * Sends a message that has no reply. It succeeds once the socket has taken it, which does not prove that it arrived.
   *
   * @example
   * ```ts
   * import type { Sender } from "@effect-inflight/socket/v4"
   *
   * export const close = (server: Sender, uri: string) => server.notify("textDocument/didClose", { textDocument: { uri } })
   * ```
   */
  readonly notify: <R = never>(
    method: string,
    params?: unknown,
    options?: CallOptions<void, never, R>
  ) => Effect<void, TimeoutError | Cancelled, R>
}

/** Types that belong to `Sender`. */
export declare namespace Sender {
  /** How a call can fail by itself: the peer answered with a fault, or with a result that does not fit `response`. */
  type Failure = RemoteError | SchemaError
}
