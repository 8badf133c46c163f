/**
 * Ends the connections of a Node server once its calls have drained.
 *
 * Left alone, the platform removes its request listener and then waits for every connection, so a request that arrives
 * in between is never answered and the shutdown hangs. And Node's own `close` cuts a response that is still being
 * flushed, but waits for ever for a connection that has sent nothing.
 */
import type { HttpServerRequest } from "@effect/platform/HttpServerRequest"
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { type NodeResponse, type NodeServer, type NodeSocket, responseOf, socketOf } from "./native.js"

/** The time for the last answers to leave once the grace is over: the default `cleanupGrace`, and a margin. */
const LINGER = 1500

const POLL = Duration.millis(10)

const realClock = Clock.make()

const now = (): number => Number(realClock.unsafeCurrentTimeNanos()) / 1e6

const isDone = ([socket, response]: readonly [NodeSocket, NodeResponse]): boolean =>
  socket.destroyed || response.writableFinished

export class Connections {
  /** `layerDrain` provides this to the server inside it. */
  static readonly tag: Context.Tag<Connections, Connections> = Context.GenericTag("@effect-inflight/http/Connections")

  private readonly servers = new Set<NodeServer>()
  /** The latest response on each open connection. */
  private readonly responses = new Map<NodeSocket, NodeResponse>()
  private draining = false

  /** Only a request leads to its Node server. From the first one on we see them all, tracked or not. */
  discover(request: HttpServerRequest): void {
    const socket = socketOf(request)
    if (socket?.server === undefined || this.servers.has(socket.server)) return
    this.servers.add(socket.server)
    socket.server.prependListener("request", (next, response) => this.add(next.socket, response))
    const response = responseOf(request)
    if (response !== undefined && !socket.destroyed) this.add(socket, response)
  }

  /** Runs the drain, lets the answers leave, and closes the servers. */
  shutDown<R>(drain: Effect.Effect<unknown, never, R>, grace: Duration.Duration): Effect.Effect<void, never, R> {
    return Effect.gen(this, function* () {
      const limit = now() + Duration.toMillis(grace) + LINGER
      const until = (holds: () => boolean): Effect.Effect<void> =>
        Effect.suspend(() =>
          holds() || now() >= limit ? Effect.void : Effect.zipRight(realClock.sleep(POLL), until(holds))
        )

      this.draining = true
      for (const response of this.responses.values()) this.sayClose(response)
      yield* drain
      if (this.servers.size === 0) return

      const unsent = [...this.responses]
      yield* until(() => unsent.every(isDone))
      for (const server of this.servers) server.close()
      // A request on a connection that was accepted just now still gets its refusal.
      yield* realClock.sleep(POLL)
      yield* until(() => [...this.responses].every(isDone))
      for (const server of this.servers) server.closeAllConnections?.()
    })
  }

  private add(socket: NodeSocket, response: NodeResponse): void {
    if (!this.responses.has(socket)) socket.once("close", () => this.responses.delete(socket))
    this.responses.set(socket, response)
    if (this.draining) this.sayClose(response)
  }

  private sayClose(response: NodeResponse): void {
    if (!response.headersSent) response.setHeader("connection", "close")
  }
}
