/** What one connection receives: chunks become frames, and frames become replies, notifications and requests. */
import * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Protocol } from "../../Protocol.js"
import type { Chunk, Frame } from "../framing/framing.js"
import type { Notifications } from "../notifications/notifications.js"
import type { Outbox } from "./outbox.js"
import type { Settings } from "../settings.js"
import { notReading, tooLarge } from "./status.js"

export class Inbox {
  /** How many replies have come, to calls or to pings, in time or late. */
  replies = 0
  /** How many chunks have added to a message that is not complete, behind which the answer to a ping would wait. */
  pieces = 0

  private parse: ((chunk: Chunk) => ReadonlyArray<Frame>) | undefined

  constructor(
    private readonly outbox: Outbox,
    private readonly notifications: Notifications,
    private readonly settings: Settings,
    private readonly end: (status: ConnectionStatus) => void
  ) {
    this.parse = settings.framing.parser(settings.maxMessageSize)
  }

  /** Drops all that comes later. */
  stop(): void {
    this.parse = undefined
  }

  /** Takes in a chunk, and gives what is to be logged about it. */
  receive(chunk: Chunk): Effect.Effect<void> | undefined {
    const frames = this.parse?.(chunk) ?? []
    if (frames.length === 0) this.pieces++
    let warnings: Set<string> | undefined
    for (const frame of frames) {
      if (frame._tag === "TooLarge") this.end(tooLarge(this.settings.maxMessageSize))
      else {
        for (const incoming of frame._tag === "Message" ? this.read(frame.text) : [frame]) {
          const warning = this.accept(incoming)
          if (warning !== undefined) (warnings ??= new Set()).add(warning)
        }
      }
    }
    return warnings && Effect.forEach(warnings, (warning) => Effect.logWarning(warning), { discard: true })
  }

  private read(text: string): ReadonlyArray<Protocol.Incoming> {
    try {
      return this.settings.protocol.read(text)
    } catch {
      // The error is left out because it may quote the message, as those of `JSON.parse` do.
      return [{ _tag: "Malformed", problem: "the protocol threw as it read it" }]
    }
  }

  private accept(incoming: Protocol.Incoming): string | undefined {
    switch (incoming._tag) {
      case "Result":
      case "Fault":
        this.replies++
        this.outbox.deliver(incoming)
        return incoming.id === null ? "The peer reported a fault that names no request" : undefined
      case "Notification":
        this.outbox.reportProgress(incoming.progressToken)
        this.notifications.publish({ method: incoming.method, params: incoming.params })
        return undefined
      case "Request":
        if (!this.outbox.answer(incoming.answer)) this.end(notReading)
        return undefined
      case "Malformed":
        return `A malformed message was dropped: ${incoming.problem}`
    }
  }
}
