import * as Effect from "effect/Effect"

/** Lets plain code wake the one fiber that waits. If it is not waiting, its next wait ends at once. */
export class Wakeup {
  private isDue = false
  private resume: (() => void) | undefined

  /** Through a promise, the fiber resumes in its own async context, and never inside `wake` as it would on Effect 4. */
  readonly wait: Effect.Effect<void> = Effect.promise(
    () =>
      new Promise<void>((resume) => {
        this.resume = resume
        if (this.isDue) this.wake()
      })
  )

  wake(): void {
    const { resume } = this
    this.resume = undefined
    this.isDue = resume === undefined
    resume?.()
  }
}
