import * as Effect from "effect/Effect"
import { type Latch, makeLatch, openLatch } from "./effect/fiber.js"

/** Wakes the fibers that wait on it, any number of times. It has a `Latch` only while somebody waits. */
export class Wakeup {
  private latch: Latch | undefined = undefined

  /** Waits for the first `wake` after this call, even if that comes before the effect is run. */
  next(): Effect.Effect<void> {
    return (this.latch ??= makeLatch()).await
  }

  /** Waits until `find` gives something, and looks again at each `wake`. */
  until<A>(find: () => A | undefined | false): Effect.Effect<A> {
    return Effect.suspend(() => {
      const found = find()
      return found ? Effect.succeed(found) : Effect.flatMap(this.next(), () => this.until(find))
    })
  }

  wake(): void {
    const { latch } = this
    this.latch = undefined
    if (latch !== undefined) openLatch(latch)
  }
}
