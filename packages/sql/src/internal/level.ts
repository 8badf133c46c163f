/**
 * A transaction, or a savepoint inside one, and whether what ran in it can still commit.
 */
export class Level {
  /** `kept` is final: the level has gone on to its commit, or become part of its parent. */
  private state: "open" | "doomed" | "kept" = "open"
  /** The error of the statement that doomed it, if that had one. */
  cause: Error | undefined
  readonly root: Level

  // These four hold for the whole transaction, and are kept on its root.
  /** A statement may have committed or ended it behind our back. */
  escaped = false
  hasFailure = false
  private hasDoom = false
  /** Its savepoints do not nest, so a rollback to one of them cannot be relied on. */
  private tangled = false

  constructor(readonly parent: Level | undefined) {
    this.root = parent?.root ?? this
  }

  /** Nothing that ran in it will commit, unless the transaction has `escaped`. */
  get isUndone(): boolean {
    return this.state === "doomed" || (this.parent?.isUndone ?? false)
  }

  /** Forces a rollback of what ran in this level, unless it is too late for that. */
  doom(cause?: Error): void {
    this.root.hasDoom = true
    if (this.parent && (this.state === "kept" || this.root.tangled)) return this.parent.doom(cause)
    if (this.state === "kept") return
    this.state = "doomed"
    this.cause ??= cause
  }

  tangle(): void {
    this.root.tangled = true
    if (this.root.hasDoom) this.root.doom()
  }

  /** `false` if the level must roll back instead. */
  keep(): boolean {
    if (this.state === "open") this.state = "kept"
    return this.state === "kept"
  }
}
