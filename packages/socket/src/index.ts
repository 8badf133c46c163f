/**
 * Many tracked calls on one long-lived connection.
 *
 * @packageDocumentation
 */
export { RemoteError } from "@effect-inflight/core"
export type { ConnectionStatus } from "./ConnectionStatus.js"
export { JsonRpc } from "./JsonRpc.js"
export type { Protocol } from "./Protocol.js"
export type { Sender } from "./Sender.js"
export { SocketService } from "./SocketService.js"
