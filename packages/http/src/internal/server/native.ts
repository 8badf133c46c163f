/**
 * What @effect/platform keeps on a server's request but leaves out of its types. On a server that has none of it, each
 * function here finds nothing.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"

export interface NodeSocket {
  readonly server?: NodeServer
  readonly destroyed: boolean
  uncork(): void
  destroy(): void
  once(event: "close", listener: () => void): void
}

export interface NodeResponse {
  readonly headersSent: boolean
  readonly writableFinished: boolean
  setHeader(name: string, value: string): void
}

export interface NodeServer {
  prependListener(event: "request", listener: (request: { socket: NodeSocket }, response: NodeResponse) => void): void
  close(): void
  closeAllConnections?(): void
}

export const socketOf = (request: HttpServerRequest): NodeSocket | undefined =>
  (request.source as { readonly socket?: NodeSocket } | undefined)?.socket

/** A request to upgrade has none. */
export const responseOf = (request: HttpServerRequest): NodeResponse | undefined => {
  const { response } = request as { readonly response?: NodeResponse | (() => unknown) }
  return typeof response === "object" ? response : undefined
}
