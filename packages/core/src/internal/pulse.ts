import * as Effect from "effect/Effect"
import { callback, type Latch, makeLatch, openLatch } from "./effect/fiber.js"

/**
 * Something that happens again and again. A beat that nobody waits for costs nothing. It is built on a `Latch`, since
 * on Effect 3 one `Deferred` would add a third to the cost of a call.
 */
export class Pulse {
  private coming: Latch | undefined = undefined
  private wake: (() => void) | undefined = undefined
  beats = 0

  get hasBeaten(): boolean {
    return this.beats > 0
  }

  /** Waits for the first beat after this call, even if that comes before the effect is run. */
  next(): Effect.Effect<void> {
    return (this.coming ??= makeLatch()).await
  }

  /** A cheaper `next`, for one fiber at a time, which goes on with `then`. */
  nextAlone<E>(then: Effect.Effect<void, E>): Effect.Effect<void, E> {
    const seen = this.beats
    return callback<void, E>((resume) => {
      const wake = (): void => resume(then)
      if (this.beats === seen) this.wake = wake
      else wake()
    })
  }

  beat(): void {
    const { coming, wake } = this
    this.coming = this.wake = undefined
    this.beats++
    wake?.()
    if (coming !== undefined) openLatch(coming)
  }
}

/** A value that is yet to come. Its pulse beats when it does, and may beat before, to wake those who wait. */
export class Pending<A extends object> extends Pulse {
  value: A | undefined = undefined

  await(): Effect.Effect<A> {
    return Effect.suspend(() => (this.value ? Effect.succeed(this.value) : Effect.andThen(this.next(), this.await())))
  }

  complete(value: A): void {
    this.value = value
    this.beat()
  }
}
