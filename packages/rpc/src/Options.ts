import type { CallOptions } from "@effect-inflight/core"
import type { Headers } from "@effect/platform/Headers"
import type * as Rpc from "@effect/rpc/Rpc"
import type { RequestId } from "@effect/rpc/RpcMessage"

/** A request as the server's middleware sees it. The RPC's name is `rpc._tag`. */
export interface Request {
  readonly rpc: Rpc.AnyWithProps
  readonly payload: unknown
  readonly headers: Headers
}

/** How handlers are tracked. */
export interface ServerOptions {
  /** For handlers with a single answer; the default is the layer's. The client's deadline can only shorten it. */
  readonly timeout?: CallOptions["timeout"]
  /** The labels of a handler's call, which the calls inside it inherit. */
  readonly labels?: ((request: Request) => Readonly<Record<string, string>>) | undefined
  /** Requests to leave alone, such as health checks. They are neither listed nor refused, and have no deadline. */
  readonly skip?: ((request: Request) => boolean) | undefined
  /** Whether a client's deadline shortens the timeout. The default is `true`. Turn it off for clients that are not trusted. */
  readonly deadlineHeaders?: boolean | ((request: Request) => boolean) | undefined
}

/** How requests are tracked. The options after `labels` are those of `RpcClient.make`. */
export interface ClientOptions<Flatten extends boolean = false> {
  /** For requests with a single answer. The default is the deadline of the call around it, or else the layer's. */
  readonly timeout?: CallOptions["timeout"]
  /** For streams: the longest wait for the next chunk. */
  readonly idleTimeout?: CallOptions["idleTimeout"]
  /** The labels of each request's call. They are not sent. */
  readonly labels?: CallOptions["labels"]
  readonly flatten?: Flatten | undefined
  readonly spanPrefix?: string | undefined
  readonly spanAttributes?: Record<string, unknown> | undefined
  readonly disableTracing?: boolean | undefined
  readonly generateRequestId?: (() => RequestId) | undefined
}
