import type * as Effect from "effect/Effect"
import { park } from "./scheduling.js"

/** Lets plain code wake the one fiber that waits. A ring while it is not waiting ends its next wait at once. */
export class Bell {
  private rung = false
  private wake: (() => void) | undefined

  get wait(): Effect.Effect<void> {
    return park((wake) => {
      this.wake = wake
      if (this.rung) this.ring()
    })
  }

  /** On Effect 4 the fiber runs before this returns, so ring last. */
  ring(): void {
    const { wake } = this
    this.wake = undefined
    this.rung = wake === undefined
    wake?.()
  }
}
