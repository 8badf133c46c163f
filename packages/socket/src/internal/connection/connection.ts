/** The life of one connection: open, shake hands, serve the lane, and on its end cancel what was sent on it. */
import * as Cause from "effect/Cause"
import * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Options } from "../../Options.js"
import { Bell } from "../bell.js"
import type { Calls } from "../calls/calls.js"
import { Inbox } from "./inbox.js"
import { Lane } from "../calls/lane.js"
import type { Notifications } from "../notifications/notifications.js"
import { Outbox } from "./outbox.js"
import { makeLink } from "./platform.js"
import type { Ending } from "./reconnect.js"
import type { Settings } from "../settings.js"
import { failed, handshakeFailed, silent } from "./status.js"

interface Parts<R> {
  readonly settings: Settings
  readonly calls: Calls
  readonly lane: Lane
  readonly notifications: Notifications
  readonly onConnect: Options<R>["onConnect"]
}

/** A connection on which nothing was answered has worked if it lasted this long. */
const STABLE_AFTER = 10_000

/** Lets the socket report what has already happened. That takes real time, whatever the `Clock`. */
const letSocketSpeak = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 20)))

const watchForSilence = (interval: number, inbox: Inbox, outbox: Outbox): Effect.Effect<ConnectionStatus> =>
  Effect.gen(function* () {
    yield* Effect.sleep(interval)
    while (true) {
      const before = inbox.replies + inbox.pieces
      const isSilent = (): boolean => inbox.replies + inbox.pieces === before
      outbox.ping()
      yield* Effect.sleep(interval)
      // If this process was blocked, its timers fire before it reads the answer that came meanwhile.
      if (isSilent()) yield* letSocketSpeak
      if (isSilent()) return silent(interval)
    }
  })

/** Runs one connection to its end. */
export const connect = <R>({
  calls,
  lane,
  notifications,
  onConnect,
  settings
}: Parts<R>): Effect.Effect<Ending, never, R> =>
  Effect.gen(function* () {
    const link = yield* makeLink(settings.socket)
    const outbox = new Outbox(link, calls, settings)
    const inbox = new Inbox(outbox, notifications, settings, (status) => end(status))
    const handshakeLane = new Lane(true)
    const opened = yield* Deferred.make<void>()
    const ended = new Bell()
    let firstStatus: ConnectionStatus | undefined
    let readyAt: number | undefined

    const end = (status: ConnectionStatus): void => {
      firstStatus ??= status
      outbox.stop()
      inbox.stop()
      ended.ring()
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
        onChunk: (chunk) => inbox.receive(chunk)
      })
    )
    // After a failed write there may be replies left to read, and the reader knows best why the connection ended.
    const writer = yield* onceOpen(Effect.tap(Effect.flip(outbox.run), () => letSocketSpeak))
    if (settings.keepAlive !== undefined) yield* onceOpen(watchForSilence(settings.keepAlive, inbox, outbox))
    yield* onceOpen(
      Effect.gen(function* () {
        outbox.serve(handshakeLane)
        if (onConnect !== undefined) yield* onConnect(calls.sender(handshakeLane))
        readyAt = yield* Clock.currentTimeMillis
        if (firstStatus === undefined) outbox.serve(lane)
      }).pipe(
        Effect.matchCauseEffect({
          onSuccess: () => Effect.never,
          onFailure: (cause) => Effect.succeed(handshakeFailed(Cause.squash(cause)))
        })
      )
    )

    // A polite close waits until the peer has read everything, which a peer that we give up on may never do.
    const hangUp = Effect.raceFirst(Fiber.await(reader), Effect.andThen(link.hangUp, letSocketSpeak))
    yield* Effect.addFinalizer(() => (outbox.isWriting ? Effect.interruptible(hangUp) : Effect.void))

    while (firstStatus === undefined) yield* ended.wait
    const status: ConnectionStatus = firstStatus
    yield* Fiber.interrupt(writer)
    yield* calls.lose(handshakeLane, outbox.unfinished, status)
    yield* hangUp

    const lasted = readyAt === undefined ? undefined : (yield* Clock.currentTimeMillis) - readyAt
    return { status, worked: lasted !== undefined && (inbox.replies > 0 || lasted >= STABLE_AFTER) }
  }).pipe(Effect.scoped)
