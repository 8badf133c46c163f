import type { Protocol } from "../../Protocol.js"
import { Wakeup } from "../wakeup.js"

export type Reply = Extract<Protocol.Incoming, { readonly _tag: "Result" | "Fault" }>

/** Ends the call that a reply names, when nothing else can be made of it. */
export const unusableReply = (id: unknown, problem: string): Reply => ({
  _tag: "Fault",
  id,
  status: { code: "InvalidReply", level: "error", description: `The reply cannot be used: ${problem}`, type: "Socket" }
})

/** The connection that a message was sent on. */
export interface Carrier {
  /** The message's call has ended without a reply. */
  readonly abandon: (message: Message) => void
}

/**
 * The request or notification of one call. It only moves forward: `Waiting` in a queue, `Sent` on one connection, `Done`.
 * That is why nothing is sent twice.
 */
export class Message {
  /** Wakes the call when the message is done, and at each sign of progress. */
  readonly wakeup = new Wakeup()

  constructor(
    readonly transactionId: number,
    /** A notification has none. */
    readonly id: number | undefined,
    readonly method: string,
    readonly progressToken: unknown,
    readonly hasTimeLimit: boolean,
    public state:
      | { readonly _tag: "Waiting"; readonly text: string }
      /** `position` is how much had been written to the connection, with this message. */
      | { readonly _tag: "Sent"; readonly carrier: Carrier; readonly position: number }
      | { readonly _tag: "Done"; readonly reply: Reply | undefined }
  ) {}

  finish(reply?: Reply): void {
    this.state = { _tag: "Done", reply }
    this.wakeup.wake()
  }
}
