import * as Deferred from "effect/Deferred"
import type { Effect } from "effect/Effect"
import { complete, makeDeferred } from "./effect/fiber.js"

/** Something that happens again and again. A beat that nobody waits for costs nothing. */
export class Pulse {
  private coming: Deferred.Deferred<void> | undefined = undefined

  /** Waits for the first beat after this call, even if that comes before the effect is run. */
  next(): Effect<void> {
    return Deferred.await((this.coming ??= makeDeferred<void>()))
  }

  beat(): void {
    const { coming } = this
    this.coming = undefined
    if (coming !== undefined) complete(coming, undefined)
  }
}
