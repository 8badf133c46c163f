/**
 * A call may be stopped from anywhere, but its finalizers, its handler and its caller must go on in its own
 * `AsyncLocalStorage` and, on workerd, as part of its own request. A promise's reaction runs in the context in which it
 * was registered, which is the one way back that every runtime has.
 *
 * Needed by: "after …, each call's finalizer, handler and fallback see its own AsyncLocalStorage".
 */
import { currentFiber, isSynchronous } from "../effect/fiber.js"

/** The async context in which it was made. */
export class AsyncContext {
  private readonly tasks: Array<() => void> = []
  private wake: () => void = this.listen()

  /** Runs the task there, in a microtask. Under `runSync`, which cannot wait for one, it runs at once. */
  run(task: () => void): void {
    const fiber = currentFiber()
    if (fiber !== undefined && isSynchronous(fiber)) return task()
    this.tasks.push(task)
    this.wake()
  }

  private listen(): () => void {
    let wake!: () => void
    void new Promise<void>((resolve) => (wake = resolve)).then(() => {
      this.wake = this.listen()
      for (const task of this.tasks.splice(0)) task()
    })
    return wake
  }
}
