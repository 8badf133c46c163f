/** The life of one connection: open, shake hands, serve the queue, and on its end cancel what was sent or asked on it. */
import { forkDetached, inRealTime } from "@effect-inflight/core/adapter"
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Options } from "../../Options.js"
import type { Calls } from "../calls/calls.js"
import { SendQueue } from "../calls/sendQueue.js"
import type { Handlers } from "../handlers/handlers.js"
import { Responder } from "../handlers/responder.js"
import type { Notifications } from "../notifications/notifications.js"
import type { Settings } from "../settings.js"
import { Wakeup } from "../wakeup.js"
import { Inbox } from "./inbox.js"
import { letSocketSpeak, watchForSilence, watchHandshake } from "./keepAlive.js"
import { Outbox } from "./outbox.js"
import { makeLink } from "./platform.js"
import type { Ending } from "./reconnect.js"
import { failed, handshakeFailed } from "./status.js"

interface Parts<R> {
  readonly settings: Settings
  readonly calls: Calls
  readonly queue: SendQueue
  readonly handlers: Handlers
  readonly notifications: Notifications
  readonly onConnect: Options<R>["onConnect"]
}

/** A connection on which nothing but the handshake was answered has worked if it lasted this long. */
const STABLE_AFTER = 10_000

/** How long a service that closes goes on writing its cancels and answers, in real time. */
const FLUSH_LIMIT = 500

/** Runs one connection to its end. */
export const connect = <R>({
  calls,
  handlers,
  notifications,
  onConnect,
  queue,
  settings
}: Parts<R>): Effect.Effect<Ending, never, R> =>
  Effect.gen(function* () {
    const { keepAlive, protocol, socket } = settings
    const link = yield* makeLink(socket)
    const outbox = new Outbox(link, calls, settings)
    const responder = new Responder(handlers, outbox, protocol)
    const inbox = new Inbox({ settings, calls, outbox, responder, notifications, end: (status) => end(status) })
    const handshakeQueue = new SendQueue("handshake")
    const opened = yield* Deferred.make<void>()
    const ended = new Wakeup()
    let firstStatus: ConnectionStatus | undefined
    let ready: { readonly at: number; readonly replies: number } | undefined

    const end = (status: ConnectionStatus): void => {
      firstStatus ??= status
      outbox.stop()
      inbox.stop()
      ended.wake()
    }
    /** Runs a part of the connection. The first of them to end gives the status. */
    const start = <R2>(part: Effect.Effect<ConnectionStatus, never, R2>) =>
      Effect.forkScoped(
        Effect.matchCause(part, { onSuccess: end, onFailure: (cause) => end(failed(Cause.squash(cause))) })
      )
    const onceOpen = <R2>(part: Effect.Effect<ConnectionStatus, never, R2>) =>
      start(Effect.andThen(Deferred.await(opened), part))

    const reader = yield* start(
      link.read({
        onOpen: Effect.asVoid(Deferred.succeed(opened, undefined)),
        onChunk: (chunk) => inbox.receive(chunk),
        giveWay: (nextTurn) => notifications.giveWay(nextTurn)
      })
    )
    // After a failed write there may be replies left to read, and the reader knows best why the connection ended.
    const writer = yield* onceOpen(Effect.tap(Effect.flip(outbox.run), () => letSocketSpeak))
    const handshakeWatch = keepAlive === undefined ? undefined : yield* onceOpen(watchHandshake(outbox))
    yield* onceOpen(
      Effect.gen(function* () {
        outbox.serve(handshakeQueue)
        if (onConnect !== undefined) yield* onConnect(calls.sender(handshakeQueue))
        if (handshakeWatch !== undefined) yield* Fiber.interrupt(handshakeWatch)
        ready = { at: yield* Clock.currentTimeMillis, replies: inbox.replies }
        if (firstStatus === undefined) outbox.serve(queue)
      }).pipe(
        Effect.matchCauseEffect({
          onSuccess: () => (keepAlive === undefined ? Effect.never : watchForSilence(keepAlive, inbox, outbox)),
          onFailure: (cause) => Effect.succeed(handshakeFailed(Cause.squash(cause)))
        })
      )
    )

    // A polite close waits until the peer has read everything, which a peer that we give up on may never do.
    const hangUp = Effect.raceFirst(Fiber.await(reader), Effect.andThen(link.hangUp, letSocketSpeak))
    const sayGoodbye = Effect.gen(function* () {
      yield* Effect.raceFirst(outbox.flush, inRealTime(Effect.sleep(FLUSH_LIMIT)))
      if (outbox.isWriting) yield* hangUp
    })
    // The service closes by interrupting this fiber, which could then wait for nothing. So another one says goodbye.
    yield* Effect.addFinalizer(() => Effect.flatMap(forkDetached(Effect.interruptible(sayGoodbye)), Fiber.await))

    while (firstStatus === undefined) yield* ended.wait
    const status: ConnectionStatus = firstStatus
    yield* Fiber.interrupt(writer)
    const sent = outbox.unfinished.map((message) => message.transactionId)
    yield* calls.lose(handshakeQueue, [...sent, ...responder.lose(status)], status)
    yield* hangUp

    const now = yield* Clock.currentTimeMillis
    return { status, worked: ready !== undefined && (inbox.replies > ready.replies || now - ready.at >= STABLE_AFTER) }
  }).pipe(Effect.scoped)
