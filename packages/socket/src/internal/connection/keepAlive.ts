/** Finds a peer that is dead, or a link that is half open. */
import { inRealTime } from "@effect-inflight/core/adapter"
import * as Clock from "effect/Clock"
import * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Inbox } from "./inbox.js"
import type { Outbox } from "./outbox.js"
import { handshakeHung, silent } from "./status.js"

const HANDSHAKE_LIMIT = 60_000

/** A timer that is later than this shows that our own process stood still. */
const LATE = 100

/** Lets the socket report what has already happened. That takes real time, whatever the `Clock`. */
export const letSocketSpeak: Effect.Effect<void> = inRealTime(Effect.sleep(20))

/** No ping may be sent during a handshake, so one that has no time limit of its own would hide a dead peer for good. */
export const watchHandshake = (outbox: Outbox): Effect.Effect<ConnectionStatus> =>
  Effect.gen(function* () {
    do {
      yield* Effect.sleep(HANDSHAKE_LIMIT)
      yield* letSocketSpeak
    } while (outbox.unfinished.some(({ hasTimeLimit }) => hasTimeLimit))
    return handshakeHung(HANDSHAKE_LIMIT)
  })

export const watchForSilence = (interval: number, inbox: Inbox, outbox: Outbox): Effect.Effect<ConnectionStatus> =>
  Effect.gen(function* () {
    yield* Effect.sleep(interval)
    while (true) {
      const before = inbox.signsOfLife
      const isSilent = (): boolean => inbox.signsOfLife === before
      const due = (yield* Clock.currentTimeMillis) + interval
      outbox.ping()
      yield* Effect.sleep(interval)
      // While we stood still the ping may not have left, or the peer waited for us to read. It gets its time again, once.
      if (isSilent() && (yield* Clock.currentTimeMillis) > due + LATE) yield* Effect.sleep(interval)
      // Timers fire before the answer that came meanwhile is read.
      if (isSilent()) yield* letSocketSpeak
      if (isSilent()) return silent(interval)
    }
  })
