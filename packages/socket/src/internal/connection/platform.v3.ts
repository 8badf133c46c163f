/** Effect 3's `Socket` pushes chunks to a handler. */
import * as Socket from "@effect/platform/Socket"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as RuntimeFlags from "effect/RuntimeFlags"
import * as RuntimeFlagsPatch from "effect/RuntimeFlagsPatch"
import type { Scope } from "effect/Scope"
import * as Supervisor from "effect/Supervisor"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Link, Reader } from "./link.js"
import { closed, failed, notOpened, readFailed } from "./status.js"

export type { Socket } from "@effect/platform/Socket"

export const isSocket: (value: unknown) => boolean = Socket.isSocket

export const openError = (cause: unknown): Socket.SocketError =>
  new Socket.SocketGenericError({ reason: "Open", cause })

const CLOSE_TIMEOUT = 1000

const toStatus = (cause: Cause.Cause<unknown>): ConnectionStatus => {
  const error = Cause.squash(cause)
  if (!Socket.isSocketError(error)) return failed(error)
  if (error.reason === "Close") return closed(error.code, error.closeReason)
  if (error.reason === "Read") return readFailed(error.cause)
  return error.reason === "OpenTimeout" ? notOpened : failed(error.cause)
}

/**
 * By default the socket takes the codes 1000 and 1006 for clean, catches their error and succeeds, which loses the
 * difference between a goodbye and a cut. This sees the error pass. Chunks do not go through the fiber that it watches.
 */
class CloseWatcher extends Supervisor.AbstractSupervisor<ConnectionStatus> {
  private status = closed(1000)
  readonly value = Effect.sync(() => this.status)

  override onEffect(_fiber: unknown, step: unknown): void {
    if (Exit.isExit(step) && Exit.isFailure(step) && Socket.SocketCloseError.is(Cause.squash(step.cause))) {
      this.status = toStatus(step.cause)
    }
  }
}

/** The `ws` package waits 30 seconds for a peer to confirm a close, and keeps the process alive meanwhile. */
const limitClosing = (webSocket: WebSocket & { readonly terminate?: () => void }): void => {
  if (webSocket.terminate === undefined || webSocket.readyState !== webSocket.CLOSING) return
  const timer = setTimeout(() => webSocket.terminate?.(), CLOSE_TIMEOUT)
  webSocket.addEventListener("close", () => clearTimeout(timer))
}

const read = (socket: Socket.Socket, { onChunk, onOpen }: Reader): Effect.Effect<ConnectionStatus> =>
  Effect.suspend(() => {
    const watcher = new CloseWatcher()
    // The socket shows its WebSocket only to an effect that the handler returns.
    let webSocket: Option.Option<WebSocket> | undefined
    const findWebSocket = Effect.map(Effect.serviceOption(Socket.WebSocket), (found) => void (webSocket = found))

    const handler = (chunk: string | Uint8Array | ArrayBuffer): Effect.Effect<void> | undefined => {
      const log = onChunk(chunk instanceof ArrayBuffer ? new Uint8Array(chunk) : chunk)
      return webSocket === undefined ? Effect.andThen(findWebSocket, log ?? Effect.void) : log
    }
    return socket.runRaw(handler, { onOpen }).pipe(
      Effect.withRuntimeFlagsPatch(RuntimeFlagsPatch.enable(RuntimeFlags.OpSupervision)),
      Effect.supervised(watcher),
      Effect.matchCauseEffect({
        onSuccess: () => watcher.value,
        onFailure: (cause) => Effect.succeed(toStatus(cause))
      }),
      Effect.ensuring(Effect.sync(() => Option.map(webSocket ?? Option.none(), limitClosing)))
    )
  })

export const makeLink = (socket: Socket.Socket): Effect.Effect<Link, never, Scope> =>
  Effect.map(socket.writer, (write) => ({
    read: (reader) => read(socket, reader),
    write: (text) => Effect.catchAllCause(write(text), (cause) => Effect.fail(toStatus(cause))),
    hangUp: Effect.asVoid(Effect.exit(write(new Socket.CloseEvent())))
  }))
