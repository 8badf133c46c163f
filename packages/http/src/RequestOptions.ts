import type { CallOptions } from "@effect-inflight/core"

/** The options of an outgoing request: those of any call, and two more. */
export interface RequestOptions<A = unknown, E = unknown, R = never> extends CallOptions<A, E, R> {
  /** The most bytes of a body to hold in memory. The default is 64 MiB. It does not bound a streamed body. */
  readonly maxBodySize?: number | bigint | undefined
  /** How the server is told the time left: in `connect-timeout-ms` (the default), in `grpc-timeout`, or not at all. */
  readonly deadlineHeader?: "connect" | "grpc" | false | undefined
}
