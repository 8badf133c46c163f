import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Mailbox from "effect/Mailbox"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { Event } from "../Service.js"
import type { Call } from "./call.js"

const BACKLOG = 4096

/** Each subscriber has a mailbox of its own. Without subscribers no event is built. */
export class Events {
  private readonly subscribers = new Set<Mailbox.Mailbox<Event>>()
  private closed = false

  readonly subscribe: Effect.Effect<Stream<Event>, never, Scope> = Effect.acquireRelease(
    Effect.tap(Mailbox.make<Event>({ capacity: BACKLOG, strategy: "sliding" }), (mailbox) => {
      this.subscribers.add(mailbox)
      if (this.closed) this.end(mailbox)
    }),
    (mailbox) => Effect.sync(() => this.end(mailbox))
  ).pipe(Effect.map(Mailbox.toStream))

  started(call: Call): void {
    if (this.subscribers.size > 0) this.publish({ _tag: "Started", transaction: call.snapshot(call.startedAt) })
  }

  settled(call: Call): void {
    if (this.subscribers.size > 0) this.publish({ _tag: "Settled", outcome: call.outcome })
  }

  /** Ends every stream after the events that it already holds. */
  close(): void {
    this.closed = true
    for (const mailbox of this.subscribers) this.end(mailbox)
  }

  private publish(event: Event): void {
    for (const mailbox of this.subscribers) mailbox.unsafeOffer(event)
  }

  private end(mailbox: Mailbox.Mailbox<Event>): void {
    this.subscribers.delete(mailbox)
    mailbox.unsafeDone(Exit.void)
  }
}
