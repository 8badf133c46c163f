import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import type { Event } from "../../Service.js"
import { type Backlog, makeBacklog } from "../effect/streams.js"

const BACKLOG = 4096

/** Each subscriber has a backlog of its own. Without subscribers no event is built. */
export class Events {
  private readonly subscribers = new Set<Backlog<Event>>()
  private closed = false

  readonly subscribe: Effect.Effect<Stream<Event>, never, Scope> = Effect.acquireRelease(
    Effect.tap(makeBacklog<Event>(BACKLOG), (backlog) =>
      Effect.sync(() => (this.closed ? backlog.end() : this.subscribers.add(backlog)))
    ),
    (backlog) => Effect.sync(() => this.end(backlog))
  ).pipe(Effect.map((backlog) => backlog.stream))

  publish(build: () => Event): void {
    if (this.subscribers.size === 0) return
    const event = build()
    for (const backlog of this.subscribers) backlog.offer(event)
  }

  /** Ends every stream after the events that it already holds. */
  close(): void {
    this.closed = true
    for (const backlog of this.subscribers) this.end(backlog)
  }

  private end(backlog: Backlog<Event>): void {
    this.subscribers.delete(backlog)
    backlog.end()
  }
}
