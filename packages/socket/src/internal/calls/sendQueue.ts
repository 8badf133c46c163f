import type { CancelOptions } from "@effect-inflight/core"
import { Fifo } from "../fifo.js"
import type { Message } from "./message.js"

/** The messages that wait to be sent. The service has one queue for all its connections, and each handshake its own. */
export class SendQueue extends Fifo<Message> {
  /** What later calls are told, once no connection will take from this queue again. */
  ended: CancelOptions | undefined
  /** Set by the connection that takes from this queue. */
  onAdd: (() => void) | undefined

  constructor(readonly owner: "service" | "handshake") {
    super()
  }

  override add(message: Message): void {
    super.add(message)
    this.onAdd?.()
  }
}
