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
  essential: boolean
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
  madeIn: ModelCall | undefined
  /** For each limit that it matches, the call whose slot it holds. */
  slots: Map<ModelLimit, ModelCall>
}

/** It holds for one group, or, without one, for each. */
export interface ModelLimit {
  name: string
  max: number
  group: string | undefined
  until: number
  refused: number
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
  private drains: Array<{ returned: boolean }> = []
  private agenda: Array<{ at: number; run: () => void }> = []

  constructor(
    private maxInFlight: number,
    private declared: Array<ModelLimit>
  ) {}

  get limits() {
    return this.declared.filter((limit) => limit.until > this.now)
  }

  addLimit(limit: ModelLimit) {
    this.declared = [...this.declared, limit]
    const listed = [...this.running, ...this.stopping]
    for (const call of this.calls) if (listed.includes(call)) this.take(call, limit, listed)
  }

  /** The slots in use, for one group or for all. */
  slots(limit: ModelLimit, group?: string) {
    const holders = [...this.running, ...this.stopping].filter((call) => (group ?? call.tree.group) === call.tree.group)
    return new Set(holders.flatMap((call) => call.slots.get(limit) ?? [])).size
  }

  private takerFor(call: ModelCall, limit: ModelLimit, listed: Array<ModelCall>) {
    if ((limit.group ?? call.tree.group) !== call.tree.group) return undefined
    const { madeIn } = call
    return madeIn && listed.includes(madeIn) && madeIn.tree.group === call.tree.group ? madeIn.slots.get(limit) : call
  }

  private take(call: ModelCall, limit: ModelLimit, listed: Array<ModelCall>) {
    const taker = this.takerFor(call, limit, listed)
    if (taker) call.slots.set(limit, taker)
  }

  get running() {
    return this.calls.filter((call) => call.outcome === undefined)
  }

  get stopping() {
    return this.calls.filter((call) => call.outcome !== undefined && this.endsAt(call) > this.now)
  }

  /** Callers are forked, so they meet the limits level by level. */
  start(root: Tree) {
    const queue: Array<[Tree, ModelCall?]> = [[root]]
    for (const [tree, around] of queue) {
      const call = this.admit(tree, around)
      if (call.outcome === undefined) for (const child of tree.children) queue.push([child, call])
    }
  }

  private admit(tree: Tree, around?: ModelCall): ModelCall {
    const full = [...this.running, ...this.stopping].filter((call) => !call.parent).length >= this.maxInFlight
    const call: ModelCall = {
      tree,
      parent: tree.detached ? undefined : around,
      startedAt: this.now,
      busyUntil: this.now,
      forkedBy: tree.caller === "fork" ? around : undefined,
      madeIn: around,
      slots: new Map()
    }
    this.calls.push(call)
    if (!around && !tree.essential && (this.draining || full)) {
      this.settle([call], this.draining ? "Cancelled:Shutdown" : "Cancelled:Overloaded")
      return call
    }
    const isFull = (limit: ModelLimit) =>
      this.takerFor(call, limit, this.running) === call && this.slots(limit, tree.group) >= limit.max
    const refusing = tree.essential ? undefined : this.limits.find(isFull)
    if (refusing) {
      refusing.refused++
      this.settle([call], "Cancelled:Overloaded")
      return call
    }
    for (const limit of this.limits) this.take(call, limit, this.running)

    const result = { succeed: "Success", fail: "Failure", cancelSelf: "Cancelled:Requested", never: undefined }[
      tree.work
    ]
    if (result) this.in(tree.after, () => this.settle([call], result, tree.work === "cancelSelf"))
    if (tree.timeout) this.in(tree.timeout, () => this.settle([call], "TimedOut:Deadline"))
    if (tree.uninterruptible) call.busyUntil = this.now + tree.after
    return call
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
    if (this.running.length === 0) for (const drain of this.drains) drain.returned = true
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
    const drain = { returned: this.running.length === 0 }
    this.drains.push(drain)
    this.in(grace, () => drain.returned || this.settle(this.running, "Cancelled:Shutdown", true))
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
