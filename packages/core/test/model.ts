/** What the guarantees say must happen, with no fibers and no timers. */

export interface Tree {
  name: string
  /** Offsets in milliseconds. No two are alike modulo 1,000, and commands fall on whole seconds, so nothing ties. */
  timeout: number | undefined
  after: number
  work: "succeed" | "fail" | "cancelSelf" | "never"
  uninterruptible: boolean
  cleanupGrace: number
  detached: boolean
  group: string
  children: Array<Tree>
}

interface ModelCall {
  tree: Tree
  parent: ModelCall | undefined
  startedAt: number
  outcome?: string
  settledAt?: number
  endsAt: number
}

export class Model {
  now = 0
  draining = false
  calls: Array<ModelCall> = []
  private agenda: Array<{ at: number; run: () => void }> = []

  constructor(private maxInFlight: number) {}

  get running() {
    return this.calls.filter((call) => call.outcome === undefined)
  }

  get stopping() {
    return this.calls.filter((call) => call.outcome !== undefined && call.endsAt > this.now)
  }

  start(tree: Tree, around?: ModelCall) {
    const full = [...this.running, ...this.stopping].filter((call) => !call.parent).length >= this.maxInFlight
    const call: ModelCall = { tree, parent: tree.detached ? undefined : around, startedAt: this.now, endsAt: this.now }
    this.calls.push(call)
    if (!around && (this.draining || full))
      return this.settle([call], this.draining ? "Cancelled:Shutdown" : "Cancelled:Overloaded")

    const result = { succeed: "Success", fail: "Failure", cancelSelf: "Cancelled:Requested", never: undefined }[
      tree.work
    ]
    if (result) this.in(tree.after, () => this.settle([call], result))
    if (tree.timeout) this.in(tree.timeout, () => this.settle([call], "TimedOut:Deadline"))
    if (tree.uninterruptible) call.endsAt = this.now + tree.after
    for (const child of tree.children) this.start(child, call)
  }

  /** Returns how many calls it settled. */
  settle(calls: Array<ModelCall>, outcome: string): number {
    const named = calls.filter((call) => call.outcome === undefined)
    if (named.length === 0) return 0
    for (const call of named) Object.assign(call, { outcome, settledAt: this.now })
    const inherited = outcome.startsWith("Cancelled")
      ? outcome
      : outcome.startsWith("TimedOut")
        ? "TimedOut:Inherited"
        : "Cancelled:ParentEnded"
    return (
      named.length +
      this.settle(
        this.running.filter((call) => named.includes(call.parent!)),
        inherited
      )
    )
  }

  drain(grace: number) {
    this.draining = true
    this.in(grace, () => this.settle(this.running, "Cancelled:Shutdown"))
  }

  step(millis: number) {
    const end = this.now + millis
    while (this.agenda.sort((a, b) => a.at - b.at)[0]?.at <= end) {
      const next = this.agenda.shift()!
      this.now = next.at
      next.run()
    }
    this.now = end
  }

  releasedAt(call: ModelCall) {
    return Math.min(Math.max(call.endsAt, call.settledAt!), call.settledAt! + call.tree.cleanupGrace)
  }

  private in(millis: number, run: () => void) {
    this.agenda.push({ at: this.now + millis, run })
  }
}
