import type { Call } from "./call.js"

/**
 * Calls that share an `AbortSignal` share one listener. Adding a listener takes time in proportion to those already
 * there, and Node warns past ten.
 */
export class Signals {
  private readonly watched = new WeakMap<AbortSignal, { readonly calls: Set<Call>; readonly listener: () => void }>()

  constructor(private readonly onAbort: (calls: ReadonlyArray<Call>, reason: unknown) => void) {}

  watch(signal: AbortSignal, call: Call): void {
    const entry = this.watched.get(signal)
    if (entry !== undefined) return void entry.calls.add(call)
    const calls = new Set([call])
    const listener = (): void => this.onAbort([...calls], signal.reason)
    this.watched.set(signal, { calls, listener })
    signal.addEventListener("abort", listener)
  }

  unwatch(signal: AbortSignal, call: Call): void {
    const entry = this.watched.get(signal)
    if (entry === undefined || !entry.calls.delete(call) || entry.calls.size > 0) return
    this.watched.delete(signal)
    signal.removeEventListener("abort", entry.listener)
  }
}
