/** A queue from which any value can leave early. */
export class Fifo<A extends object> {
  private readonly values = new Set<A>()
  // A new iterator would step over every slot that the set has emptied, so a long queue would take quadratic time.
  private cursor: Iterator<A, undefined> | undefined

  get length(): number {
    return this.values.size
  }

  toArray(): ReadonlyArray<A> {
    return [...this.values]
  }

  add(value: A): void {
    this.values.add(value)
  }

  take(): A | undefined {
    if (this.length === 0) return undefined
    const { value } = (this.cursor ??= this.values.values()).next()
    if (value !== undefined) this.remove(value)
    return value
  }

  remove(value: A): void {
    this.values.delete(value)
    if (this.length === 0) this.cursor = undefined
  }
}
