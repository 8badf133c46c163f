import * as Effect from "effect/Effect"

/** A protocol of the user's own may word each problem differently. */
const MAX_KINDS = 100

const isWorthLogging = (count: number): boolean => count <= 3 || Number.isInteger(Math.log10(count))

/** What one connection has to say about its peer. A peer that floods the connection must not flood the log. */
export class Warnings {
  private readonly counts = new Map<string, number>()
  private readonly due = new Map<string, number>()

  readonly add = (warning: string): void => {
    if (this.counts.size > MAX_KINDS) this.counts.clear()
    const count = (this.counts.get(warning) ?? 0) + 1
    this.counts.set(warning, count)
    if (isWorthLogging(count)) this.due.set(warning, count)
  }

  /** Logs what has become due since the last time, if anything has. */
  flush(): Effect.Effect<void> | undefined {
    if (this.due.size === 0) return undefined
    const lines = [...this.due].map(([warning, count]) =>
      count === 1 ? warning : `${warning} (${count} times so far)`
    )
    this.due.clear()
    return Effect.forEach(lines, (line) => Effect.logWarning(line), { discard: true })
  }
}
