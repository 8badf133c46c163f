/**
 * Ends the connections of a Node server once its calls have drained.
 *
 * Left alone, the platform waits for every connection: one that has sent nothing, a WebSocket whose peer does not
 * answer, an idle HTTP/2 session. And Node's own `close` cuts a response that is still being flushed. All of this is
 * about sockets, so it runs in real time, whatever the program's `Clock` says.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import { makeKey } from "./fiber.js"
import {
  type NodeRequest,
  type NodeResponse,
  type NodeServer,
  type NodeSession,
  type NodeSocket,
  type NodeStream,
  onRequest,
  requestOf,
  responseOf,
  serverOf
} from "./native.js"

/** The time for a WebSocket or an HTTP/2 session to say goodbye, in milliseconds. */
const FAREWELL = 250

const POLL = 10

const sleep = (millis: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, millis))

/** Keeps a member in the set until it closes. */
const keep = <A extends Pick<NodeSocket, "once">>(open: Set<A>, member: A): void => {
  if (open.has(member)) return
  open.add(member)
  member.once("close", () => open.delete(member))
}

type Carrier = NodeSocket | NodeStream

interface Exchange {
  readonly request: NodeRequest
  readonly response: NodeResponse
}

const isDone = ([carrier, { response }]: readonly [Carrier, Exchange]): boolean =>
  carrier.destroyed || response.writableFinished

const sayClose = ({ request, response }: Exchange): void => {
  if (request.stream !== undefined) request.stream.session?.close()
  else if (!response.headersSent) response.setHeader("connection", "close")
}

export class Connections {
  /** `layerDrain` provides this to the server inside it. */
  static readonly tag = makeKey<Connections>("@effect-inflight/http/Connections")

  private readonly servers = new Set<NodeServer>()
  /** Those that have had a request through our middleware. Any other may have an owner that expects to close it. */
  private readonly ours = new Set<NodeServer>()
  private readonly sockets = new Set<NodeSocket>()
  private readonly sessions = new Set<NodeSession>()
  /** The latest exchange on each open HTTP/1 connection and HTTP/2 stream. */
  private readonly latest = new Map<Carrier, Exchange>()
  private state: "serving" | "draining" | "closed" = "serving"

  /** From now on we see all of this server's connections and requests, tracked or not. */
  watch(server: NodeServer, socket?: NodeSocket): void {
    if (socket !== undefined) keep(this.sockets, socket)
    if (this.servers.has(server)) return
    this.servers.add(server)
    server.prependListener("connection", (next) =>
      this.state === "closed" ? next.destroy() : keep(this.sockets, next)
    )
    server.prependListener("session", (session) => keep(this.sessions, session))
    onRequest(server, (request, response) => this.add({ request, response }))
  }

  discover(request: HttpServerRequest): void {
    const source = requestOf(request)
    const server = serverOf(source?.socket)
    if (!source?.socket || server === undefined || this.ours.has(server)) return
    this.ours.add(server)
    // In HTTP/2 the socket is only a stand-in.
    this.watch(server, source.stream === undefined ? source.socket : undefined)
    const response = responseOf(request)
    if (response !== undefined) this.add({ request: source, response })
  }

  /** Tells each client, with its next answer, to take further requests elsewhere. */
  beginDrain(): void {
    this.state = "draining"
    this.latest.forEach(sayClose)
    for (const session of this.sessions) session.close()
  }

  /** Lets the answers leave and closes everything, by `limit` on the clock of `performance.now`. */
  async close(limit: number): Promise<void> {
    if (this.servers.size === 0) return
    const until = async (holds: () => boolean): Promise<void> => {
      while (!holds() && performance.now() < limit) await sleep(POLL)
    }

    const unsent = [...this.latest]
    await until(() => unsent.every(isDone))
    for (const server of this.ours) if (server.listening) server.close()
    // A request on a connection that was accepted just now still gets its refusal.
    await sleep(POLL)
    await until(() => [...this.latest].every(isDone))

    this.state = "closed"
    for (const server of this.servers) server.closeAllConnections?.()
    for (const session of this.sessions) session.close()
    // The platform sends WebSockets their close frame only after this has returned.
    const timer: unknown = setTimeout(
      () => this.sockets.forEach((socket) => socket.destroy()),
      Math.max(0, Math.min(FAREWELL, limit - performance.now()))
    )
    ;(timer as { unref?(): void }).unref?.()
  }

  private add(exchange: Exchange): void {
    const carrier = exchange.request.stream ?? exchange.request.socket
    if (carrier === null || carrier.destroyed) return
    if (!this.latest.has(carrier)) carrier.once("close", () => this.latest.delete(carrier))
    this.latest.set(carrier, exchange)
    if (this.state !== "serving") sayClose(exchange)
  }
}
