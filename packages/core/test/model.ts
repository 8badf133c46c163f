/** What the guarantees say must happen, with no fibers and no timers. */

export interface Tree {
  name: string
  /** Offsets in milliseconds. No two are alike modulo 1,000, and commands fall on whole seconds, so nothing ties. */
  timeout: number | undefined
  after: number
  work: "succeed" | "fail" | "cancelSelf" | "never"
  uninterruptible: boolean
  cleanupGrace: number
  detached: boolean | undefined
  /** How the parent's work forks the caller. Effect interrupts a `fork` with that work, and leaves a daemon. */
  caller: "fork" | "forkDaemon"
  group: string
  children: Array<Tree>
}

interface ModelCall {
  tree: Tree
  parent: ModelCall | undefined
  startedAt: number
  outcome?: string
  settledAt?: number
  busyUntil: number
  formerParent?: ModelCall
  /** The call whose work has the caller as a child fiber. */
  forkedBy: ModelCall | undefined
}

const inherited = (outcome: string) =>
  outcome.startsWith("Cancelled")
    ? outcome
    : outcome.startsWith("TimedOut")
      ? "TimedOut:Inherited"
      : "Cancelled:ParentEnded"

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
    return this.calls.filter((call) => call.outcome !== undefined && this.endsAt(call) > this.now)
  }

  start(tree: Tree, around?: ModelCall) {
    const full = [...this.running, ...this.stopping].filter((call) => !call.parent).length >= this.maxInFlight
    const call: ModelCall = {
      tree,
      parent: tree.detached ? undefined : around,
      startedAt: this.now,
      busyUntil: this.now,
      forkedBy: tree.caller === "fork" ? around : undefined
    }
    this.calls.push(call)
    if (!around && (this.draining || full))
      return this.settle([call], this.draining ? "Cancelled:Shutdown" : "Cancelled:Overloaded")

    const result = { succeed: "Success", fail: "Failure", cancelSelf: "Cancelled:Requested", never: undefined }[
      tree.work
    ]
    if (result) this.in(tree.after, () => this.settle([call], result, tree.work === "cancelSelf"))
    if (tree.timeout) this.in(tree.timeout, () => this.settle([call], "TimedOut:Deadline"))
    if (tree.uninterruptible) call.busyUntil = this.now + tree.after
    for (const child of tree.children) this.start(child, call)
  }

  /** A cancel takes the whole tree, and this returns how many calls that is. */
  settle(calls: Array<ModelCall>, outcome: string, wholeTree = false): number {
    const named = calls.filter((call) => call.outcome === undefined)
    if (named.length === 0) return 0
    for (const call of named) Object.assign(call, { outcome, settledAt: this.now })
    const children = this.running.filter((call) => named.includes(call.parent!))
    const taken = children.filter((call) => wholeTree || call.tree.detached === false)
    const count = named.length + this.settle(taken, inherited(outcome), wholeTree)
    for (const call of children) {
      if (!taken.includes(call)) Object.assign(call, { parent: undefined, formerParent: call.parent })
    }
    for (const call of this.running) if (named.includes(call.forkedBy!)) this.interruptCaller(call)
    return count
  }

  interruptCaller(call: ModelCall) {
    const { formerParent } = call
    const followsParent = formerParent && (call.forkedBy === formerParent || this.endsAt(formerParent) > this.now)
    if (followsParent) call.parent = formerParent
    this.settle([call], followsParent ? inherited(formerParent.outcome!) : "Cancelled:CallerLeft")
  }

  drain(grace: number) {
    this.draining = true
    this.in(grace, () => this.settle(this.running, "Cancelled:Shutdown", true))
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

  /** Work has ended when the fibers that it forked have too. */
  endsAt(call: ModelCall): number {
    const forks = this.calls.filter((other) => other.forkedBy === call)
    return Math.max(call.settledAt!, call.busyUntil, ...forks.map((fork) => this.releasedAt(fork)))
  }

  releasedAt(call: ModelCall) {
    return Math.min(this.endsAt(call), call.settledAt! + call.tree.cleanupGrace)
  }

  private in(millis: number, run: () => void) {
    this.agenda.push({ at: this.now + millis, run })
  }
}
