import * as Effect from "effect/Effect"
import type { Stream } from "effect/Stream"
import type { Protocol } from "../../Protocol.js"
import { Fifo } from "../fifo.js"
import { Wakeup } from "../wakeup.js"
import { MiB } from "../weight.js"
import { feed } from "./feed.js"

const MAX_COUNT = 65_536
const MAX_WEIGHT = 32 * MiB

/**
 * A consumer takes this many at a time, each time through a promise. On Effect 4 a fiber that runs for long without one
 * waits for the next turn of the event loop, in which a socket can deliver far more than the fiber took.
 */
const PORTION = 16

/** After a pull, the reader gives a consumer that is this far behind up to `MAX_TURNS` turns of the event loop. */
const BEHIND = 256
const MAX_TURNS = 16

/** What one consumer has yet to take. */
class Backlog {
  readonly wakeup = new Wakeup()
  /** It has taken nothing since the reader last began to give way. */
  isStuck = false
  private isLosing = false
  private readonly entries = new Fifo<{ readonly notification: Protocol.Notification; readonly weight: number }>()
  private weight = 0
  /** One notification may pass the limit by itself, and is then not counted. */
  private oversized = 0

  get length(): number {
    return this.entries.length
  }

  add(notification: Protocol.Notification, weight: number, warn: (warning: string) => void): void {
    this.entries.add({ notification, weight })
    this.count(weight, 1)
    while (this.length > MAX_COUNT || this.weight > MAX_WEIGHT || this.oversized > 1) {
      this.takeOldest()
      if (this.isLosing) continue
      this.isLosing = true
      warn(`A consumer is ${MAX_COUNT} notifications or ${MAX_WEIGHT / MiB} MiB behind, and is losing the oldest`)
    }
    this.wakeup.wake()
  }

  takePortion(): ReadonlyArray<Protocol.Notification> {
    const portion = Array.from({ length: Math.min(this.length, PORTION) }, () => this.takeOldest())
    this.isStuck = false
    if (this.length === 0) this.isLosing = false
    return portion
  }

  private takeOldest(): Protocol.Notification {
    const { notification, weight } = this.entries.take()!
    this.count(weight, -1)
    return notification
  }

  private count(weight: number, sign: 1 | -1): void {
    if (weight > MAX_WEIGHT) this.oversized += sign
    else this.weight += sign * weight
  }
}

/** Hands the peer's notifications to each running stream. A slow one loses its oldest, and holds up no reply. */
export class Notifications {
  private readonly backlogs = new Set<Backlog>()
  private ended = false

  readonly stream: Stream<Protocol.Notification> = feed(
    Effect.acquireRelease(
      Effect.sync(() => {
        const backlog = new Backlog()
        this.backlogs.add(backlog)
        return backlog
      }),
      (backlog) => Effect.sync(() => this.backlogs.delete(backlog))
    ).pipe(Effect.map((backlog) => this.take(backlog)))
  )

  publish(notification: Protocol.Notification, weight: number, warn: (warning: string) => void): void {
    for (const backlog of this.backlogs) backlog.add(notification, weight, warn)
  }

  end(): void {
    this.ended = true
    for (const { wakeup } of this.backlogs) wakeup.wake()
  }

  /** For a consumer that needs turns of the event loop, as one with fibers of its own does on Effect 4. */
  giveWay(nextTurn: Effect.Effect<void>): Effect.Effect<void> {
    const behind = [...this.backlogs].filter((backlog) => backlog.length > BEHIND && !backlog.isStuck)
    if (behind.length === 0) return Effect.void
    return Effect.gen(function* () {
      for (const backlog of behind) backlog.isStuck = true
      for (let turn = 0; turn < MAX_TURNS && behind.some(({ length }) => length > BEHIND); turn++) yield* nextTurn
    })
  }

  private take(backlog: Backlog): Effect.Effect<ReadonlyArray<Protocol.Notification>> {
    const isReady = (): boolean => backlog.length > 0 || this.ended
    return Effect.suspend(() => {
      if (isReady()) backlog.wakeup.wake()
      return Effect.flatMap(backlog.wakeup.wait, () =>
        isReady() ? Effect.succeed(backlog.takePortion()) : this.take(backlog)
      )
    })
  }
}
