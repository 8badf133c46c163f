import * as Effect from "effect/Effect"

/** Lets plain code wake the one fiber that waits. A ring while it is not waiting ends its next wait at once. */
export class Bell {
  private rung = false
  private wake: (() => void) | undefined

  /**
   * Through a promise, the fiber resumes in its own async context, and never inside `ring` as it would on Effect 4. The
   * requests that follow a chunk of replies are then written together, which costs the system far less.
   */
  get wait(): Effect.Effect<void> {
    return Effect.promise(
      () =>
        new Promise<void>((wake) => {
          this.wake = wake
          if (this.rung) this.ring()
        })
    )
  }

  ring(): void {
    const { wake } = this
    this.wake = undefined
    this.rung = wake === undefined
    wake?.()
  }
}
