import * as Effect from "effect/Effect"
import type { Predicate } from "effect/Predicate"
import * as Ref from "effect/Ref"
import type { Stats } from "../Service.js"
import type { Call, Verdict } from "./call.js"
import * as metrics from "./metrics.js"

/**
 * The calls whose work has not ended, with their fibers, in the order of their ids, and the counts that go with them.
 * The `Ref` holds a mutable `Map`, so that adding and removing a call take constant time and need no fiber.
 */
export class Registry {
  static readonly make: Effect.Effect<Registry> = Effect.suspend(() => {
    const calls = new Map<number, Call>()
    return Effect.map(Ref.make<ReadonlyMap<number, Call>>(calls), (ref) => new Registry(ref, calls))
  })

  running = 0
  stopping = 0
  /** Running or stopping calls without a parent: what `maxInFlight` bounds. */
  topLevel = 0
  /** Calls that ran and settled, other than by a shutdown: what a drain reports as finished. */
  finished = 0
  private readonly outcomes: Record<Verdict["_tag"], number> = { Success: 0, Failure: 0, TimedOut: 0, Cancelled: 0 }

  private constructor(
    private readonly ref: Ref.Ref<ReadonlyMap<number, Call>>,
    private readonly calls: Map<number, Call>
  ) {}

  add(call: Call): void {
    this.calls.set(call.id, call)
    if (call.parentId === undefined) this.topLevel++
    this.running++
    metrics.addRunning(1)
  }

  markStopping(call: Call, verdict: Verdict): void {
    this.running--
    this.stopping++
    this.outcomes[verdict._tag]++
    if (call.fiber !== undefined && !(verdict._tag === "Cancelled" && verdict.reason === "Shutdown")) this.finished++
    metrics.addRunning(-1)
    metrics.addStopping(1)
    metrics.recordOutcome(verdict._tag, call.settledAt - call.startedAt)
  }

  remove(call: Call): void {
    this.calls.delete(call.id)
    if (call.parentId === undefined) this.topLevel--
    this.stopping--
    metrics.addStopping(-1)
  }

  /** Reads the calls and acts on them in one step, so that none can start or end in between. */
  with<A>(f: (calls: ReadonlyMap<number, Call>) => A): Effect.Effect<A> {
    return Ref.modify(this.ref, (calls) => [f(calls), calls])
  }

  get stats(): Stats {
    const { Cancelled: cancelled, Failure: failed, Success: succeeded, TimedOut: timedOut } = this.outcomes
    return { running: this.running, stopping: this.stopping, succeeded, failed, timedOut, cancelled }
  }
}

/** The oldest calls in a state that match. */
export const select = (
  calls: ReadonlyMap<number, Call>,
  state: Call["state"],
  matches: Predicate<Call>,
  limit: number = Infinity
): Array<Call> => {
  const found: Array<Call> = []
  for (const call of calls.values()) {
    if (found.length >= limit) break
    if (call.state === state && matches(call)) found.push(call)
  }
  return found
}
