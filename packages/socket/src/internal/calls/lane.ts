import type { CancelOptions } from "@effect-inflight/core"
import type { Message } from "./message.js"

/** A queue from which any value can leave early. */
export class Line<A> {
  readonly values = new Set<A>()
  // A new iterator would step over every slot that the set has emptied, so a long line would take quadratic time.
  private cursor: Iterator<A, undefined> | undefined

  take(): A | undefined {
    const { value } = (this.cursor ??= this.values.values()).next()
    if (value !== undefined) this.values.delete(value)
    if (this.values.size === 0) this.cursor = undefined
    return value
  }

  remove(value: A): void {
    if (this.values.delete(value) && this.values.size === 0) this.cursor = undefined
  }
}

/** The messages that wait to be sent. The service has one lane for all its connections, and each handshake has its own. */
export class Lane extends Line<Message> {
  /** What later calls are told, once no connection will take from this lane again. */
  ended: CancelOptions | undefined
  /** Set by the connection that takes from this lane. */
  onAdd: (() => void) | undefined

  /** A handshake is essential: the calls that wait for it may be the very ones that fill `maxInFlight`. */
  constructor(readonly essential: boolean) {
    super()
  }

  add(message: Message): void {
    this.values.add(message)
    this.onAdd?.()
  }
}
