import type { CallOptions, Cancelled, RemoteError, TimeoutError } from "@effect-inflight/core"
import type { Effect } from "effect/Effect"
import type { Schedule } from "effect/Schedule"
import type { ConnectionStatus } from "./ConnectionStatus.js"
import type { Socket } from "./internal/connection/platform.js"
import type { Protocol } from "./Protocol.js"
import type { Sender } from "./Sender.js"

/** Answers a request from the peer. A `RemoteError` is sent as a fault; of any other ending the peer learns only the kind. */
export type Handler<R = never> = (params: unknown) => Effect<unknown, RemoteError | TimeoutError | Cancelled, R>

/** The options of `SocketService.make`. `timeout` and `idleTimeout` are for calls that name none. */
export interface Options<R = never> extends Pick<CallOptions, "timeout" | "idleTimeout"> {
  /** Each call has it as its `service` label. */
  readonly name: string
  /** The service runs it once for each connection, and must be its only user. */
  readonly socket: Socket
  /** The default is `JsonRpc.plain`. */
  readonly protocol?: Protocol | undefined
  /**
   * The default, `"message"`, is for a WebSocket. A stream of bytes needs one of the others. With `"contentLength"`, a peer's
   * length that is too long also spoils its next message.
   */
  readonly framing?: "message" | "lines" | "contentLength" | undefined
  /**
   * A message from the peer with more bytes than this ends the connection. The default is 64 MiB. So does one that would
   * take more than twice this once parsed, and more than 128 MiB.
   */
  readonly maxMessageSize?: number | undefined
  /**
   * Sends a ping this often, once the handshake has succeeded. With no reply and no progress in as long again, the
   * connection is lost. It is off by default.
   */
  readonly keepAlive?: CallOptions["timeout"]
  /**
   * When to connect again. It starts afresh after a connection that worked, and when it ends the service stays down. The
   * default backs off from 100 ms to 10 seconds, with jitter, and never ends.
   */
  readonly reconnect?: Schedule<unknown, ConnectionStatus> | undefined
  /**
   * A handshake. It runs on each connection, and the service's calls wait until it has succeeded, so it must make its
   * own with the sender that it is given. If it fails, the connection is ended.
   */
  readonly onConnect?: ((connection: Sender) => Effect<unknown, unknown, R>) | undefined
  /**
   * Answers the peer's requests, by method. Each is a tracked call with the service's `timeout`, which the peer's own
   * cancel and the loss of the connection end. A method that is not here is answered "Method not found".
   */
  readonly handlers?: Readonly<Record<string, Handler<R>>> | undefined
}
