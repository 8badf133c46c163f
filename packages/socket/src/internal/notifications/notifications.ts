import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import type { Protocol } from "../../Protocol.js"
import { feed } from "./feed.js"

/** More than a socket can deliver in one turn of the event loop, so that a consumer that keeps up loses nothing. */
const BACKLOG = 65_536

interface Subscriber {
  readonly push: (notification: Protocol.Notification) => void
  readonly end: () => void
}

/** Hands the peer's notifications to each running stream. A slow one loses its oldest, and holds up no reply. */
export class Notifications {
  private readonly subscribers = new Set<Subscriber>()
  private ended = false

  readonly stream: Stream<Protocol.Notification> = feed<Protocol.Notification>(BACKLOG, (push, end) => {
    const subscriber = { push, end }
    return Effect.acquireRelease(
      Effect.sync(() => (this.ended ? end() : this.subscribers.add(subscriber))),
      () => Effect.sync(() => this.subscribers.delete(subscriber))
    )
  })

  publish(notification: Protocol.Notification): void {
    for (const { push } of this.subscribers) push(notification)
  }

  end(): void {
    this.ended = true
    for (const { end } of this.subscribers) end()
  }
}
