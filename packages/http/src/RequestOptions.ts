import type { CallOptions } from "@effect-inflight/core"

/** The options of an outgoing request: those of any call, and three more. */
export interface RequestOptions<A = unknown, E = unknown, R = never> extends CallOptions<A, E, R> {
  /** The most bytes of a body to hold in memory. The default is 64 MiB. It does not bound a streamed body. */
  readonly maxBodySize?: number | bigint | undefined
  /** The name of a label that holds the request's host, with its port, so that a limit can hold for each upstream. */
  readonly hostLabel?: string | undefined
  /** How the server is told the time left: in `connect-timeout-ms` (the default), in `grpc-timeout`, or not at all. */
  readonly deadlineHeader?: "connect" | "grpc" | false | undefined
}
