/**
 * Node's own objects behind a request, and all that we read or replace of their private parts. On any other server each function here finds nothing, and does nothing.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Predicate from "effect/Predicate"

export interface NodeSocket {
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
  writeContinue(): void
  write(chunk: unknown): void
  end: (chunk?: unknown, done?: () => void) => unknown
  destroy(error: Error): void
  once(event: "close", listener: () => void): void
}

type RequestListener = (request: NodeRequest, response: NodeResponse) => void

export interface NodeServer {
  readonly listening: boolean
  prependListener(event: "request" | "checkContinue", listener: RequestListener): void
  prependListener(event: "connection", listener: (socket: NodeSocket) => void): void
  prependListener(event: "session", listener: (session: NodeSession) => void): void
  listeners(event: "checkContinue"): ReadonlyArray<RequestListener>
  emit(event: "request", request: NodeRequest, response: NodeResponse): void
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

/** The server that accepted a connection. */
export const serverOf = (socket: NodeSocket | null | undefined): NodeServer | undefined =>
  (socket as { readonly server?: NodeServer | null } | null | undefined)?.server ?? undefined

/** Our listeners, which answer no request. */
const onlookers = new WeakSet<RequestListener>()

/** Tells of each request, by whichever event it enters. The server goes on answering as it would without us. */
export const onRequest = (server: NodeServer, found: RequestListener): void => {
  const onExpectation: RequestListener = (request, response) => {
    const listeners = server.listeners("checkContinue")
    if (listeners.some((listener) => !onlookers.has(listener))) return found(request, response)
    if (listeners[0] !== onExpectation) return
    // This is what Node does when nobody listens.
    response.writeContinue()
    server.emit("request", request, response)
  }
  onlookers.add(onExpectation)
  server.prependListener("checkContinue", onExpectation)
  server.prependListener("request", found)
}

/**
 * Until the returned function is called, a reader that gives up only pauses the request, where it would destroy it.
 * That function destroys it then, if a reader had asked for that.
 */
export const deferDestroy = (request: NodeRequest): (() => void) => {
  const destroy = request.destroy.bind(request)
  let wasAsked = false
  request.destroy = (error) => {
    if (error || request.readableEnded || request.socket?.destroyed !== false) return destroy(error)
    wasAsked = true
    request.pause()
    return request
  }
  return () => {
    request.destroy = destroy
    if (wasAsked) destroy()
  }
}

/**
 * When the response is ended before its request has arrived, its last chunk is written, and `later` is given the
 * function that ends it.
 */
export const deferEnd = (request: NodeRequest, response: NodeResponse, later: (end: () => void) => void): void => {
  const end = response.end.bind(response)
  response.end = (chunk, done) => {
    response.end = end
    // Without a last chunk, the client needs the end itself to know that the answer is whole.
    if (request.complete || chunk === undefined || typeof chunk === "function") return end(chunk, done)
    response.write(chunk)
    later(() => void (response.writableEnded || end()))
    done?.()
    return response
  }
}

/** Takes the body from its readers, and throws the rest away. */
export const discardBody = (request: NodeRequest): void => {
  request.removeAllListeners("data")
  request.removeAllListeners("readable")
  request.resume()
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
