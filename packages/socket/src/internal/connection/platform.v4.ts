/** Effect 4's `Socket` gives a reader to pull chunks from, and reports every close as an error. */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import * as Socket from "effect/socket/Socket"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Link, Reader } from "./link.js"
import { closed, failed, notOpened, readFailed } from "./status.js"

export type { Socket } from "effect/socket/Socket"

export const isSocket: (value: unknown) => boolean = Socket.isSocket

export const openError = (cause: unknown): Socket.SocketError =>
  new Socket.SocketError({ reason: new Socket.SocketOpenError({ kind: "Unknown", cause }) })

const toStatus = (cause: Cause.Cause<unknown>): ConnectionStatus => {
  const error = Cause.squash(cause)
  if (!Socket.isSocketError(error)) return failed(error)
  const { reason } = error
  if (reason._tag === "SocketCloseError") return closed(reason.code, reason.closeReason)
  if (reason._tag === "SocketReadError") return readFailed(reason.cause)
  return reason._tag === "SocketOpenError" && reason.kind === "Timeout" ? notOpened : failed(reason.cause)
}

/** One pull may bring more than a backlog holds. A turn of the event loop would bring yet more, so this is a microtask. */
const letConsumersRun = Effect.promise(() => Promise.resolve())

const read = (socket: Socket.Socket, { giveWay, onChunk, onOpen }: Reader): Effect.Effect<ConnectionStatus> =>
  Effect.gen(function* () {
    const { pull } = yield* socket.reader
    yield* onOpen
    while (true) {
      for (const chunk of yield* pull) {
        const log = onChunk(chunk)
        if (log !== undefined) yield* log
        yield* letConsumersRun
      }
      yield* giveWay(Effect.yieldNow)
    }
  }).pipe(
    Effect.scoped,
    Effect.catchCause((cause) => Effect.succeed(toStatus(cause)))
  )

export const makeLink = (socket: Socket.Socket): Effect.Effect<Link, never, Scope> =>
  Effect.map(socket.writer, (writer) => ({
    read: (reader) => read(socket, reader),
    write: (text) => Effect.catchCause(writer.write(text), (cause) => Effect.fail(toStatus(cause))),
    hangUp: Effect.asVoid(Effect.exit(writer.write(new Socket.CloseEvent())))
  }))
