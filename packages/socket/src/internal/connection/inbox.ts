/** What one connection receives: chunks become frames, and frames become replies, notifications and requests. */
import type * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Protocol } from "../../Protocol.js"
import type { Calls } from "../calls/calls.js"
import { unusableReply } from "../calls/message.js"
import type { Chunk, Frame } from "../framing/framing.js"
import type { Responder } from "../handlers/responder.js"
import type { Notifications } from "../notifications/notifications.js"
import type { Settings } from "../settings.js"
import { MiB, weigh } from "../weight.js"
import type { Outbox } from "./outbox.js"
import { failed, notReading, tooHeavy, tooLarge } from "./status.js"
import { Warnings } from "./warnings.js"

interface Parts {
  readonly settings: Settings
  readonly calls: Calls
  readonly outbox: Outbox
  readonly responder: Responder
  readonly notifications: Notifications
  readonly end: (status: ConnectionStatus) => void
}

export class Inbox {
  /** How many replies have come, to calls or to pings, in time or late. */
  replies = 0
  /**
   * Counts what shows that the peer hears us, or is too busy with us to say so: a reply, progress for a waiting call, and
   * the middle of a long message, behind which the answer to a ping would wait. Its start and end do not count, since many
   * peers write even a short notification in two pieces.
   */
  signsOfLife = 0

  private readonly parse: (chunk: Chunk) => Iterable<Frame>
  private readonly maxWeight: number
  private readonly warnings = new Warnings()
  private isWithinMessage = false
  private stopped = false

  constructor(private readonly parts: Parts) {
    const { framing, maxMessageSize } = parts.settings
    this.parse = framing.parser(maxMessageSize)
    this.maxWeight = Math.max(2 * maxMessageSize, 128 * MiB)
  }

  /** Drops all that comes later. */
  stop(): void {
    this.stopped = true
  }

  /** Takes in a chunk, and gives what is to be logged about it. */
  receive(chunk: Chunk): Effect.Effect<void> | undefined {
    if (this.stopped) return undefined
    for (const frame of this.parse(chunk)) {
      if (frame._tag !== "Incomplete") this.acceptFrame(frame)
      else if (this.isWithinMessage) this.signsOfLife++
      this.isWithinMessage = frame._tag === "Incomplete"
      if (this.stopped) break
    }
    return this.warnings.flush()
  }

  private acceptFrame(frame: Exclude<Frame, { readonly _tag: "Incomplete" }>): void {
    const { end, settings } = this.parts
    if (frame._tag === "TooLarge") return end(tooLarge(settings.maxMessageSize))
    if (frame._tag === "Malformed") this.accept(frame, 0)
    if (frame.text === undefined) return

    const weight = weigh(frame.text)
    if (weight > this.maxWeight) return end(tooHeavy(this.maxWeight))
    const all = this.read(frame.text)
    for (const incoming of all) {
      if (frame._tag === "Message") {
        // A batch's requests are one `Incoming`, which may hold most of the message.
        this.accept(incoming, incoming._tag === "Request" ? weight : weight / all.length)
      } else if (incoming._tag === "Result" || incoming._tag === "Fault") {
        this.accept(unusableReply(incoming.id, frame.problem), 0)
      }
    }
  }

  private read(text: string): ReadonlyArray<Protocol.Incoming> {
    try {
      return this.parts.settings.protocol.read(text)
    } catch {
      // The error is left out because it may quote the message, as those of `JSON.parse` do.
      return [{ _tag: "Malformed", problem: "the protocol threw as it read it" }]
    }
  }

  private accept(incoming: Protocol.Incoming, weight: number): void {
    const { calls, end, notifications, outbox, responder } = this.parts
    const warn = this.warnings.add
    switch (incoming._tag) {
      case "Result":
      case "Fault":
        this.replies++
        this.signsOfLife++
        if (calls.hasIssued(incoming.id)) return outbox.deliver(incoming)
        if (incoming.id === null) return warn("The peer reported a fault that names no request")
        return warn("A reply was dropped: its id names no request that we sent")
      case "Notification":
        if (outbox.reportProgress(incoming.progressToken)) this.signsOfLife++
        responder.withdraw(incoming.cancels)
        return notifications.publish({ method: incoming.method, params: incoming.params }, weight, warn)
      case "Request":
        if (responder.isIgnored) return end(notReading)
        try {
          return responder.receive(incoming, weight, warn)
        } catch (error) {
          // As for a cancel or a ping, a protocol that throws as it writes ends the connection.
          return end(failed(error))
        }
      case "Malformed":
        return warn(`A malformed message was dropped: ${incoming.problem}`)
    }
  }
}
