/**
 * Calls that share an `AbortSignal` share one listener. Adding a listener takes time in proportion to those already
 * there, and Node warns past ten.
 */
export class Signals {
  private readonly watched = new WeakMap<AbortSignal, { readonly ids: Set<number>; readonly listener: () => void }>()

  constructor(private readonly onAbort: (ids: ReadonlyArray<number>, reason: unknown) => void) {}

  watch(signal: AbortSignal, id: number): void {
    const entry = this.watched.get(signal)
    if (entry !== undefined) return void entry.ids.add(id)
    const ids = new Set([id])
    const listener = (): void => {
      this.watched.delete(signal)
      signal.removeEventListener("abort", listener)
      this.onAbort([...ids], signal.reason)
    }
    this.watched.set(signal, { ids, listener })
    signal.addEventListener("abort", listener)
  }

  unwatch(signal: AbortSignal, id: number): void {
    const entry = this.watched.get(signal)
    if (entry === undefined || !entry.ids.delete(id) || entry.ids.size > 0) return
    this.watched.delete(signal)
    signal.removeEventListener("abort", entry.listener)
  }
}
