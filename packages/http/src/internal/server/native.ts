/**
 * Node's own objects behind a request. On any other server each function here finds nothing, and does nothing.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Predicate from "effect/Predicate"

export interface NodeSocket {
  readonly server?: NodeServer
  readonly destroyed: boolean
  uncork(): void
  destroy(): void
  resetAndDestroy(): void
  once(event: "close", listener: () => void): void
}

export interface NodeSession {
  close(): void
  once(event: "close", listener: () => void): void
}

export interface NodeStream {
  readonly session?: NodeSession
  readonly destroyed: boolean
  once(event: "close", listener: () => void): void
}

export interface NodeRequest {
  readonly url: string
  readonly httpVersionMajor: number
  /** `stream.pipeline` takes it away from a request that it destroys. */
  readonly socket: NodeSocket | null
  /** Only in HTTP/2. */
  readonly stream?: NodeStream
  /** Whether all of the body has arrived. */
  readonly complete: boolean
  readonly readableEnded: boolean
  destroy: (error?: Error) => unknown
  pause(): void
  resume(): void
  removeAllListeners(event: "data" | "readable"): void
  once(event: "end", listener: () => void): void
}

export interface NodeResponse {
  readonly headersSent: boolean
  readonly writableEnded: boolean
  readonly writableFinished: boolean
  setHeader(name: string, value: string): void
  writeHead(status: number, headers: object): void
  write(chunk: unknown): void
  end: (chunk?: unknown, done?: () => void) => unknown
  destroy(error: Error): void
  once(event: "close", listener: () => void): void
}

export interface NodeServer {
  readonly listening: boolean
  prependListener(event: "request", listener: (request: NodeRequest, response: NodeResponse) => void): void
  prependListener(event: "connection", listener: (socket: NodeSocket) => void): void
  prependListener(event: "session", listener: (session: NodeSession) => void): void
  address(): string | { readonly port: number } | null
  close(): void
  /** An HTTP/2 server has none. */
  closeAllConnections?(): void
}

export const requestOf = ({ source }: HttpServerRequest): NodeRequest | undefined =>
  Predicate.hasProperty(source, "httpVersionMajor") ? (source as NodeRequest) : undefined

/** The platform leaves this field out of its types. A request to upgrade has no response. */
export const responseOf = (request: HttpServerRequest): NodeResponse | undefined => {
  const { response } = request as { readonly response?: NodeResponse | (() => unknown) }
  return typeof response === "object" && requestOf(request) !== undefined ? response : undefined
}

/**
 * Ends a response so that the client knows it is not whole. A plain close would not do: in HTTP/1.0, which nginx speaks
 * to its upstreams, that is how every streamed body ends.
 */
export const cut = (request: HttpServerRequest): void => {
  const source = requestOf(request)
  if (source?.httpVersionMajor === 2) return responseOf(request)?.destroy(new Error("The response was cut"))
  const socket = source?.socket
  if (!socket || socket.destroyed) return
  socket.uncork()
  try {
    socket.resetAndDestroy()
  } catch {
    // Only plain TCP can be reset.
    socket.destroy()
  }
}
